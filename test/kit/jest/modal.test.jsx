import { render, screen, within } from '@testing-library/react-native';
import { createContext, useContext } from 'react';
import { Modal, Platform, Text, View } from 'react-native';

import { SheetProvider } from './sheets/kit/SheetProvider';
import { App, ENGINES, HIDDEN, run, sheetOf } from './support';

const presented = () => screen.UNSAFE_queryAllByType(Modal).filter(({ props }) => props.visible);

describe.each(ENGINES)('Modal and hosts on %s', (engine) => {
  const other = ENGINES.find((name) => name !== engine);

  it('allows every orientation, keeps local context and closes on Back', async () => {
    const a = sheetOf(engine, 'modal');
    const Local = createContext('lost');
    const Reader = () => <Text>{useContext(Local)}</Text>;
    render(
      <Local.Provider value="kept">
        <a.View>
          <Reader />
        </a.View>
      </Local.Provider>,
    );
    await run(a.sheet.open);
    expect(screen.getByText('kept')).toBeTruthy();
    expect(presented()[0].props.supportedOrientations).toEqual(
      expect.arrayContaining(['portrait', 'landscape']),
    );
    await run(presented()[0].props.onRequestClose);
    expect(presented()).toEqual([]);
  });

  it('draws siblings opened together in one Modal, which outlasts its own sheet', async () => {
    const [a, b] = [sheetOf(engine, 'modal'), sheetOf(other, 'modal')];
    render(
      <App>
        <b.View />
        <a.View />
      </App>,
    );
    await run(() => [a.sheet.open(), b.sheet.open()]);
    expect([presented().length, a.visible(), b.visible()]).toEqual([1, 200, 200]);
    const content = screen.getByText(b.id);
    await run(a.sheet.close);
    expect(within(presented()[0]).getByText(b.id)).toBe(content);
    await run(b.sheet.close);
    expect(presented()).toEqual([]);
  });

  it('presents the next Modal only once iOS has dismissed the last', async () => {
    const [a, b] = [sheetOf(engine, 'modal'), sheetOf(other, 'modal')];
    render(
      <App>
        <a.View motion={{ type: 'timing', duration: 0, easing: [0, 0, 1, 1] }} />
        <b.View />
      </App>,
    );
    await run(() => a.sheet.open().then(() => b.sheet.open()));
    const { onDismiss } = presented()[0].props;
    await run(a.sheet.close, 100);
    await run(onDismiss);
    expect([presented().length, b.visible()]).toEqual([1, 200]);

    await run(b.sheet.close);
    await run(a.sheet.open);
    await run(a.sheet.close, 100);
    await run(b.sheet.open, 0);
    expect(presented()).toHaveLength(Platform.OS === 'ios' ? 0 : 1);
    await run(screen.UNSAFE_getByType(Modal).props.onDismiss, 0);
    expect(within(presented()[0]).getByText(b.id)).toBeTruthy();
  });

  it('takes a sheet that is written inside it along when it closes', async () => {
    const [a, b] = [sheetOf(engine, 'modal'), sheetOf(other, 'modal')];
    await a.open({ children: <b.View /> });
    const resolved = jest.fn();
    await run(() => b.sheet.open().then(resolved));
    expect([presented().length, b.visible()]).toEqual([1, 200]);
    await run(a.sheet.close);
    await run();
    expect([presented(), resolved.mock.calls]).toEqual([[], [[undefined]]]);
  });

  it('draws a portal sheet in the nearest provider, such as a native modal screen', async () => {
    const a = sheetOf(engine, 'bottom');
    render(
      <App>
        <View testID="modal-screen">
          <SheetProvider>
            <a.View />
          </SheetProvider>
        </View>
      </App>,
    );
    await run(a.sheet.open);
    expect(within(screen.getByTestId('modal-screen', HIDDEN)).getByText(a.id)).toBeTruthy();
  });
});
