import { render, screen } from '@testing-library/react-native';
import { useState } from 'react';
import { DeviceEventEmitter, Keyboard, Platform, StatusBar, TextInput, View } from 'react-native';

import { App, ENGINES, run, sheetOf } from './support';

const SCREEN = 800;
const KEYBOARD = 300;
const STATUS_BAR = 24;
const EDGE_TO_EDGE = { top: STATUS_BAR, bottom: 0, left: 0, right: 0 };

// Where the app starts on the screen, and what the keyboard does to the window.
const MODES = Platform.select({
  ios: [{ name: 'iOS', top: 0, insets: EDGE_TO_EDGE }],
  android: [
    { name: 'adjustResize', top: STATUS_BAR, resizes: true },
    { name: 'adjustPan', top: STATUS_BAR },
    { name: 'edge to edge', top: 0, insets: EDGE_TO_EDGE },
  ],
});

function emitKeyboard(isUp) {
  const endCoordinates = {
    screenX: 0,
    width: 400,
    screenY: SCREEN - (isUp ? KEYBOARD : 0),
    height: isUp ? KEYBOARD : 0,
  };
  for (const tense of Platform.OS === 'ios' ? ['Will', 'Did'] : ['Did']) {
    DeviceEventEmitter.emit(`keyboard${tense}${isUp ? 'Show' : 'Hide'}`, { endCoordinates });
  }
}

beforeEach(() => {
  StatusBar.currentHeight = STATUS_BAR;
  View.prototype.measure.mockImplementation((report) => report(0, 0, 400, SCREEN, 0, 0));
  emitKeyboard(false);
});

describe.each(ENGINES)('the keyboard on %s', (engine) => {
  describe.each(MODES)('$name', ({ top, insets, resizes }) => {
    const height = SCREEN - top;

    async function openForm(kind, snapPoints) {
      const a = sheetOf(engine, kind);
      await a.open({ snapPoints, children: <TextInput testID="input" /> }, undefined, insets);
      await run(() => a.layout('frame', 400, height));
      return {
        ...a,
        async keyboard(isUp) {
          await run(() => resizes && a.layout('frame', 400, height - (isUp ? KEYBOARD : 0)), 16);
          await run(() => emitKeyboard(isUp));
        },
        aboveKeyboard: () => a.visible() - (resizes ? 0 : KEYBOARD),
      };
    }

    it('shows as much above the keyboard as it did without, once, and returns', async () => {
      const a = await openForm('bottom', ['25%', '50%']);
      const input = screen.getByTestId('input');
      await a.keyboard(true);
      expect([a.aboveKeyboard(), a.log]).toEqual([height / 4, ['open', 0]]);
      expect(screen.getByTestId('input')).toBe(input);
      await a.keyboard(false);
      expect(a.visible()).toBe(height / 4);
      await run(a.sheet.expand);
      expect(a.visible()).toBe(height / 2);
    });

    it('stops below the status bar', async () => {
      const a = await openForm('bottom', ['90%']);
      await a.keyboard(true);
      expect(a.aboveKeyboard()).toBe(SCREEN - STATUS_BAR - KEYBOARD);
    });

    it('expands and goes back', async () => {
      const a = await openForm('expand', [100, 200]);
      await a.keyboard(true);
      expect(a.aboveKeyboard()).toBe(200);
      await a.keyboard(false);
      expect(a.visible()).toBe(100);
    });
  });

  it('is dismissed when the sheet closes, and lets the first tap through', async () => {
    const dismiss = jest.spyOn(Keyboard, 'dismiss').mockClear();
    const a = sheetOf(engine, 'bottom');
    await a.open();
    expect(a.part('scroll').props.keyboardShouldPersistTaps).toBe('handled');
    expect(dismiss).not.toHaveBeenCalled();
    await run(a.sheet.close);
    expect(dismiss).toHaveBeenCalledTimes(1);
  });

  it('never renders an input in a portal with its old text after a keystroke', async () => {
    const a = sheetOf(engine, 'bottom');
    const rendered = [];
    // Like React Native's TextInput, this keeps the native text and compares it with `value`.
    function Input({ value, onChangeText }) {
      const [native, setNative] = useState(value);
      rendered.push(`${native} ${value}`);
      return <View testID="input" onChange={({ text }) => [onChangeText(text), setNative(text)]} />;
    }
    function Screen() {
      const [text, setText] = useState('foo');
      return (
        <a.View>
          <Input value={text} onChangeText={setText} />
        </a.View>
      );
    }
    render(
      <App>
        <Screen />
      </App>,
    );
    await run(a.sheet.open);

    for (const text of ['afoo', 'aafoo']) {
      await run(() => {
        for (let node = screen.getByTestId('input'); node; node = node.parent) {
          if (typeof node.type === 'string') node.props.onChange?.({ text });
        }
      });
    }
    expect([...new Set(rendered)]).toEqual(['foo foo', 'afoo afoo', 'aafoo aafoo']);
  });
});
