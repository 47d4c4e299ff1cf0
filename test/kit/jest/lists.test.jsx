import { fireEvent, render, screen } from '@testing-library/react-native';
import { createRef } from 'react';
import { AccessibilityInfo, Platform, RefreshControl, ScrollView, Text } from 'react-native';

import { App, ENGINES, run, sheetOf, touch } from './support';

const data = Array.from({ length: 10_000 }, (_, index) => `Row ${index}`);
const ROWS = { data, renderItem: ({ item }) => <Text>{item}</Text> };

function scrollEvent(y, velocity = 0) {
  const sizes = {
    contentSize: { width: 400, height: 9000 },
    layoutMeasurement: { width: 400, height: 350 },
  };
  return { nativeEvent: { contentOffset: { x: 0, y }, velocity: { x: 0, y: velocity }, ...sizes } };
}

describe.each(ENGINES)('lists on %s', (engine) => {
  it("mounts a window of rows, and has the list's own ref and props", async () => {
    const a = sheetOf(engine, 'flat');
    const listRef = createRef();
    await a.open({ ...ROWS, listRef, initialNumToRender: 7, accessibilityHint: 'Hint' });
    expect(screen.getAllByText(/^Row/)).toHaveLength(7);
    expect(a.part().props.accessibilityHint).toBe('Hint');
    expect(a.part('scroll').props.keyboardShouldPersistTaps).toBe('handled');
    ScrollView.prototype.scrollTo.mockClear();
    listRef.current.scrollToOffset({ offset: 90, animated: false });
    expect(ScrollView.prototype.scrollTo).toHaveBeenCalledWith(expect.objectContaining({ y: 90 }));
  });

  it('scrolls natively at the largest point only, without a bounce', async () => {
    const a = sheetOf(engine, 'flat');
    await a.open(ROWS);
    expect(a.part('scroll').props.scrollEnabled).toBe(false);
    await run(a.sheet.expand);
    expect(a.part('scroll').props).toMatchObject({ scrollEnabled: true, bounces: false });
  });

  it.each([
    ['it drags by the handle', 'flat-handle', {}],
    ['it has one snap point', 'flat', { snapPoints: [300] }],
    ['a screen reader is on', 'flat', {}],
  ])('scrolls natively when %s', async (why, kind, props) => {
    AccessibilityInfo.isScreenReaderEnabled.mockResolvedValue(why.includes('reader'));
    const a = sheetOf(engine, kind);
    await a.open({ ...ROWS, ...props });
    AccessibilityInfo.isScreenReaderEnabled.mockResolvedValue(false);
    expect(a.part('scroll').props.scrollEnabled).toBe(true);
  });

  it('lowers the sheet by a pull at the top, and leaves a push to the list', async () => {
    const a = sheetOf(engine, 'flat');
    await a.open(ROWS, { index: 1 });
    let finger = touch(engine, a.part('scroll'));
    await run(() => [finger.move(-80), finger.up()]);
    expect(a.visible()).toBe(400);
    finger = touch(engine, a.part('scroll'));
    await run(() => finger.move(150));
    expect(a.visible()).toBe(250);
    await run(finger.up);
    expect(a.visible()).toBe(200);
  });

  it('leaves a pull at the largest point to the refresh control, and the handle to the sheet', async () => {
    const a = sheetOf(engine, 'flat');
    const onRefresh = jest.fn();
    await a.open({ ...ROWS, refreshing: false, onRefresh }, { index: 1 });
    let finger = touch(engine, a.part('scroll'));
    await run(() => [finger.move(150), finger.up()]);
    expect([a.visible(), a.part('scroll').props.bounces]).toEqual([400, undefined]);
    screen.UNSAFE_getByType(RefreshControl).props.onRefresh();
    expect(onRefresh).toHaveBeenCalledTimes(1);
    finger = touch(engine, a.part('handle'));
    await run(() => [finger.move(150), finger.up()]);
    expect(a.visible()).toBe(200);
  });

  it('is not inside a ScrollView that it is written in', async () => {
    const a = sheetOf(engine, 'flat');
    render(
      <App>
        <ScrollView testID="outer">
          <a.View {...ROWS} />
        </ScrollView>
      </App>,
    );
    await run(a.sheet.open);
    const ancestors = (node) => (node ? [node.props.testID, ...ancestors(node.parent)] : []);
    expect(ancestors(screen.getByText('Row 0'))).not.toContain('outer');
  });
});

describe('a native scroll beside the responder system', () => {
  it('is watched, not taken, until it reaches the top', async () => {
    const a = sheetOf('animated', 'flat');
    await a.open(ROWS, { index: 1 });
    await run(() => fireEvent.scroll(a.part('scroll'), scrollEvent(100)));
    const finger = touch('animated', a.part('scroll'));
    await run(() => [finger.move(100), fireEvent.scroll(a.part('scroll'), scrollEvent(0))]);
    expect([a.visible(), finger.isResponder()]).toEqual([400, false]);
    await run(() => [finger.move(30), finger.move(30)]);
    expect([a.visible(), finger.isResponder()]).toEqual([340, true]);
  });

  it('passes on a swipe that Android took at the top', async () => {
    const a = sheetOf('animated', 'flat');
    await a.open({ ...ROWS, snapPoints: [300] });
    await run(() => [
      fireEvent(a.part('scroll'), 'scrollBeginDrag', scrollEvent(0)),
      fireEvent(a.part('scroll'), 'scrollEndDrag', scrollEvent(0, 2)),
    ]);
    expect(a.isShown()).toBe(Platform.OS !== 'android');
  });
});
