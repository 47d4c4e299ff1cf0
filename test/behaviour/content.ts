import { describe, expect, it } from 'vitest';
import { HEIGHT, HIGH, LOW } from './lab.js';

const OWN = { scene: 'own' };

/** What people put in a sheet. On a phone, a plain scroller keeps each drag that starts on it. */
export function content(lab) {
  const isBrowser = () => !lab.phone;
  const isInstalled = ([scroller]) => !scroller.includes('Flash') || lab.has('flash');

  async function scrollTo(row, scroller = 'own') {
    await lab
      .eventually(async () => {
        await lab.scroll(scroller, 2000);
        return lab.isExposed(row);
      })
      .toBe(true);
  }

  /** One drag raises the sheet and scrolls, and then does the reverse. */
  async function expectHandOff(row) {
    const start = (await lab.box(row)).y;
    await lab.finger.down(await lab.centre(row));
    let moved = 0;
    for (const [distance, size] of [
      [200, LOW + 200],
      [300, HIGH],
      [-250, LOW + 250],
    ]) {
      await lab.finger.move(0, -distance);
      moved += distance;
      await lab.restsAt(size);
      await lab.reaches(async () => (await lab.box(row)).y, start - moved);
    }
  }

  describe("the app's own scroller", () => {
    it.each(
      [
        ['ScrollView', 'child'],
        ['FlatList', 'flex'],
        ['FlatList', 'views'],
        ['sticky', 'child'],
        ['grid', 'flex'],
        ['SheetFlatList', 'views'],
        ['FlashList', 'child'],
      ].filter(isInstalled),
    )('reaches its end at each snap point: %s, %s', async (scroller, depth) => {
      await lab.open('bottom', { ...OWN, scroller, depth, chrome: true });
      await scrollTo('row-29');
      await lab.restsAt(LOW);
      await lab.reaches(async () => (await lab.box('footer')).bottom, HEIGHT - 12);
      await lab.call('expand');
      await lab.logs('settle a 1');
      await scrollTo('row-29');
      expect((await lab.box('row-29')).bottom).toBeGreaterThan(HEIGHT - 100);
      expect(await lab.offset()).toBe(0);
      if (scroller === 'sticky' && isBrowser()) expect(await lab.isExposed('sticky')).toBe(true);
    });

    it.each([
      ['content', 'child'],
      ['content', 'views'],
      ['bottom', 'flex'],
    ])('fetches a page at a time, in a %s sheet as %s', async (kind, depth) => {
      await lab.open(kind, { scene: 'paging', depth });
      await lab.restsAt(kind === 'content' ? 0.9 * HEIGHT : LOW);
      await lab.frames(30);
      expect(await lab.events()).not.toContain('page');
      await lab
        .eventually(async () => {
          await lab.scroll('own', 2000);
          return lab.events();
        })
        .toContain('page');
    });

    it('is bounded when it comes later, and lets the sheet shrink when it goes', async () => {
      await lab.open('content', { scene: 'lateList' });
      const before = await lab.visible();
      await lab.finger.tap(await lab.centre('more'));
      await lab.restsAt(0.9 * HEIGHT);
      await lab.frames(30);
      expect(await lab.events()).not.toContain('page');
      await lab.finger.tap(await lab.centre('more'));
      await lab.restsAt(before);
    });

    it.each(['ScrollView', 'FlatList'])(
      'sizes the sheet by its rows as they come and go: %s',
      async (scroller) => {
        await lab.open('content', { ...OWN, scroller, rows: 4 });
        const short = await lab.visible();
        await lab.update({ rows: 40 });
        await lab.restsAt(0.9 * HEIGHT);
        await lab.update({ rows: 2 });
        await lab.restsAt(short - 100);
      },
    );

    it('takes a push: after the sheet in a browser, and alone on a phone', async () => {
      await lab.open('bottom', { ...OWN, scroller: 'ScrollView' });
      if (isBrowser()) return expectHandOff('row-4');
      await lab.finger.drag(await lab.centre('row-4'), 0, -150);
      await lab.eventually(() => lab.offset('own')).toBeGreaterThan(120);
      await lab.restsAt(LOW);
    });

    it.each([
      ['bottom', 'wheel'],
      ['content', 'wheel'],
    ])('scrolls as a wheel in a %s sheet, which is still', async (kind, scene) => {
      await lab.open(kind, { scene });
      const size = await lab.visible();
      await lab.finger.down(await lab.centre('wheel'));
      await lab.finger.move(0, -120);
      await lab.eventually(() => lab.offset('wheel')).toBeGreaterThan(100);
      await lab.restsAt(size);
      await lab.finger.up();
      expect(await lab.offset('wheel')).toBeLessThan(125);
    });

    it('shows the newest message of a chat at each snap point', async () => {
      await lab.open('bottom', { scene: 'ownChat' });
      await lab.eventually(() => lab.isExposed('row-0')).toBe(true);
      await lab.finger.drag(await lab.centre('row-3'), 0, 100);
      await lab.eventually(() => lab.offset('own')).toBeGreaterThan(70);
      await lab.restsAt(LOW);
    });
  });

  describe("the sheet's scrollers", () => {
    it.each(
      [
        ['SheetScrollView', 'child'],
        ['SheetFlatList', 'flex'],
        ['SheetSectionList', 'views'],
        ['joined', 'child'],
        ['SheetFlashList', 'child'],
      ].filter(isInstalled),
    )('hand one drag from sheet to list and back: %s, %s', async (scroller, depth) => {
      await lab.open('bottom', { ...OWN, scroller, depth });
      await lab.frames(30);
      await expectHandOff('row-3');
    });

    it('each scroll their own tab', async () => {
      await lab.open('bottom', { scene: 'tabs' });
      await scrollTo('one-59', 'one');
      await lab.finger.tap(await lab.centre('next'));
      await lab.eventually(() => lab.isExposed('two-3')).toBe(true);
      const first = await lab.offset('one');
      await expectHandOff('two-3');
      expect(await lab.offset('one')).toBe(first);
    });

    it('obey their ref', async () => {
      await lab.open('bottom', { scene: 'jumping' });
      await lab.finger.tap(await lab.centre('jump'));
      await lab.eventually(() => lab.isExposed('row-301')).toBe(true);
    });

    it('keep the newest message in view, and show older ones on a pull', async () => {
      await lab.open('flat', { scene: 'chat' });
      const newest = async () => (await lab.box('row-0')).bottom;
      await lab.reaches(newest, HEIGHT);
      await lab.finger.down(await lab.centre(lab.part('handle')));
      await lab.finger.move(0, -250);
      await lab.restsAt(LOW + 250);
      await lab.reaches(newest, HEIGHT);
      await lab.finger.up();
      await lab.logs('settle a 1');
      await lab.finger.drag(await lab.centre('row-8'), 0, 150);
      await lab.eventually(lab.offset).toBeGreaterThan(120);
      await lab.restsAt(HIGH);
    });
  });

  describe('content that is too tall', () => {
    it('scrolls, and swipes shut from its top', async () => {
      await lab.open('content', { scene: 'tall' });
      await lab.finger.drag(await lab.centre('row-8'), 0, -200);
      await lab.eventually(lab.offset).toBeGreaterThan(180);
      await lab.restsAt(0.9 * HEIGHT);
      await scrollTo('row-23', lab.part('scroll'));
      await lab.scroll(lab.part('scroll'), -2000);
      await lab.eventually(lab.offset).toBe(0);
      await lab.finger.drag(await lab.centre('row-1'), 0, 500);
      await lab.isGone();
    });

    it('raises the sheet before it scrolls', async () => {
      await lab.open('bottom', { scene: 'tall' });
      await expectHandOff('row-3');
    });

    it('squeezes no carousel, even by a little', async () => {
      await lab.open('content', { scene: 'tall', rows: 13 });
      await lab.frames();
      expect((await lab.box('chips')).height).toBe(50);
    });

    it('reaches its end where only the handle drags', async () => {
      await lab.open('handle', { scene: 'tall' });
      await scrollTo('row-23', lab.part('scroll'));
      await lab.restsAt(LOW);
    });

    it('comes and goes with an accordion', async () => {
      await lab.open('content', { scene: 'accordion', rows: 30 });
      const before = await lab.visible();
      await lab.finger.tap(await lab.centre('more'));
      await lab.restsAt(0.9 * HEIGHT);
      await lab.frames(30);
      await lab.finger.tap(await lab.centre('more'));
      await lab.restsAt(before);
    });
  });

  it('lets a dropdown open its own Modal', async () => {
    await lab.open('bottom', { scene: 'dropdown' });
    await lab.finger.tap(await lab.centre('dropdown'));
    await lab.eventually(() => lab.isExposed('choice')).toBe(true);
    await lab.frames(40);
    await lab.finger.tap(await lab.centre('choice'));
    await lab.eventually(() => lab.isExposed('dropdown')).toBe(true);
    await lab.restsAt(LOW);
  });
}
