import { render, screen } from '@testing-library/react-native';
import { createRef } from 'react';
import { AccessibilityInfo, I18nManager, StyleSheet, View } from 'react-native';

import { Backdrop } from './sheets/kit/parts/Backdrop';
import { App, back, ENGINES, HIDDEN, press, run, sheetOf, touch } from './support';

describe.each(ENGINES)('screen readers on %s', (engine) => {
  it('meet a named modal dialog whose controls stand on their own', async () => {
    const a = sheetOf(engine, 'bottom');
    await a.open();
    expect(a.part().props).toMatchObject({
      role: 'dialog',
      'aria-modal': true,
      'aria-label': expect.stringMatching(/bottom/),
    });
    expect(a.part().props.accessible).toBeUndefined();
    expect(screen.getByRole('button', { name: 'Close' })).toBe(a.part('close'));
    expect(a.part('backdrop').props).toMatchObject({
      accessible: false,
      importantForAccessibility: 'no',
    });
    await run(() => a.part().props.onAccessibilityEscape());
    expect(a.isShown()).toBe(false);
  });

  it.each([
    ['bottom', false],
    ['inline', false],
    ['bare', true],
  ])('behind a %s sheet find the screen: %s', async (kind, isFound) => {
    const a = sheetOf(engine, kind);
    await a.open();
    expect(screen.queryByText('Screen') !== null).toBe(isFound);
    await run(a.sheet.close);
    expect(screen.getByText('Screen')).toBeTruthy();
  });

  it('adjust the handle', async () => {
    const a = sheetOf(engine, 'bottom');
    await a.open();
    const handle = () => screen.getByRole('adjustable', { name: 'Sheet size' });
    for (const [actionName, size, text] of [
      ['increment', 400, '2 of 2'],
      ['increment', 400, '2 of 2'],
      ['decrement', 200, '1 of 2'],
    ]) {
      await run(() => handle().props.onAccessibilityAction({ nativeEvent: { actionName } }));
      expect(a.visible()).toBe(size);
      expect(handle()).toHaveAccessibilityValue({ text });
    }
  });

  it.each(['the pressed control', 'returnFocusTo'])(
    'are sent into the sheet, and back to %s',
    async (way) => {
      const a = sheetOf(engine, 'bottom');
      const opener = createRef();
      const focused = () =>
        AccessibilityInfo.sendAccessibilityEvent.mock.calls.map(([view]) => view.props.testID);
      render(
        <App>
          <View ref={opener} testID="opener" />
          <a.View returnFocusTo={way === 'returnFocusTo' ? opener : undefined} />
        </App>,
      );
      AccessibilityInfo.sendAccessibilityEvent.mockClear();
      await run(() =>
        a.sheet.open(
          way === 'returnFocusTo' ? {} : { nativeEvent: {}, currentTarget: opener.current },
        ),
      );
      expect([...new Set(focused())]).toEqual([`${a.id}-sheet-content`]);
      await run(a.sheet.close);
      expect(focused().at(-1)).toBe('opener');
    },
  );

  it('find nothing of a closed sheet that is kept mounted', async () => {
    const a = sheetOf(engine, 'bottom');
    await a.open({ keepMounted: true });
    await run(a.sheet.close);
    expect([
      screen.queryByText(a.id),
      screen.queryByText(a.id, HIDDEN) !== null,
      back.listeners(),
    ]).toEqual([null, true, 0]);
  });

  it('get no motion when it is reduced', async () => {
    AccessibilityInfo.isReduceMotionEnabled.mockResolvedValue(true);
    const a = sheetOf(engine, 'bottom');
    await a.open({
      motion: { type: 'timing', duration: 600_000, delay: 600_000, easing: [0, 0, 1, 1] },
    });
    AccessibilityInfo.isReduceMotionEnabled.mockResolvedValue(false);
    expect([a.visible(), a.log]).toEqual([200, ['open', 0]]);
  });
});

/** The native driver leaves React's tree alone, so this asks the animated node above the view. */
function nativeTranslateX(element) {
  const node = StyleSheet.flatten(element.props.style)?.transform?.[0].translateX;
  return node?.__getValue?.() ?? nativeTranslateX(element.parent);
}

describe.each(ENGINES)('the platform on %s', (engine) => {
  it('does what a tap on the backdrop is set to do', async () => {
    const a = sheetOf(engine, 'bare');
    const onTap = jest.fn();
    for (const [tap, size] of [
      ['none', 400],
      [onTap, 400],
      ['collapse', 200],
      ['close', 0],
    ]) {
      await a.open({ backdropFrom: 0, children: <Backdrop tap={tap} /> }, { index: 1 });
      await press(a.part('backdrop'));
      expect(a.visible()).toBe(size);
      await run(screen.unmount);
    }
    expect(onTap).toHaveBeenCalledTimes(1);
  });

  it('gives Back to a locked sheet, but past one that is part of its screen', async () => {
    const locked = sheetOf(engine, 'locked');
    await locked.open();
    expect(back.press()).toBe(true);
    screen.unmount();
    await sheetOf(engine, 'bare').open({ dismissible: false });
    expect(back.press()).toBe(false);
  });

  it.each([
    [false, 1],
    [true, -1],
  ])('takes anchor, travel and drag from one edge (right to left: %s)', async (isRTL, opens) => {
    const constants = jest
      .spyOn(I18nManager, 'getConstants')
      .mockReturnValue({ isRTL, doLeftAndRightSwapInRTL: true });
    const a = sheetOf(engine, 'left');
    await a.open();
    await run(() => touch(engine, a.part('handle')).move(opens * 100), 50);
    const translateX =
      engine === 'animated'
        ? nativeTranslateX(a.part())
        : a.part().props.jestAnimatedStyle.value.transform[0].translateX;
    constants.mockRestore();

    expect([a.visible(), translateX]).toEqual([300, opens * 300]);
    // Native turns this into `left` for right to left.
    expect(a.part()).toHaveStyle({ right: '100%' });
  });
});
