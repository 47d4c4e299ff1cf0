import { screen } from '@testing-library/react-native';
import { Modal } from 'react-native';

import { ENGINES, run, sheetOf } from './support';

const presented = () => screen.UNSAFE_queryAllByType(Modal).filter(({ props }) => props.visible);

describe.each(ENGINES)('Modal and hosts on %s', (engine) => {
  const other = ENGINES.find((name) => name !== engine);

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
});
