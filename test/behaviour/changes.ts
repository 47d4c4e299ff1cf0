import { describe, expect, it } from 'vitest';
import { HEIGHT, HIGH, LOW } from './lab.js';

export function changes(lab) {
  it('keeps the footer on the edge as the snap points change, also halfway', async () => {
    const motion = { type: 'timing', duration: 700, easing: [0, 0, 1, 1] };
    await lab.open('bottom', { chrome: true, props: { snapPoints: ['80%'] } });
    const strays = [];
    for (const [point, until] of [
      ['30%', (size) => size < 500],
      ['80%', (size) => size > HIGH - 1],
      ['30%', (size) => size < 0.3 * HEIGHT + 1],
      ['80%', (size) => size > HIGH - 1],
    ]) {
      await lab.update({ props: { snapPoints: [point], motion } });
      await lab
        .eventually(async () => {
          strays.push(Math.abs(HEIGHT - 12 - (await lab.box('footer')).bottom));
          return until(await lab.visible());
        })
        .toBe(true);
    }
    expect(strays.length).toBeGreaterThan(8);
    expect(Math.max(...strays)).toBeLessThan(3);
  });

  it('keeps the footer on the edge while the sheet follows content that shrinks', async () => {
    const motion = { type: 'timing', duration: 700, easing: [0, 0, 1, 1] };
    await lab.open('content', { chrome: true, height: 450, props: { motion } });
    const before = await lab.visible();
    await lab.update({ height: 70 });
    await lab.eventually(lab.visible).toBeLessThan(before - 5);
    expect((await lab.box('footer')).bottom).toBeCloseTo(HEIGHT - 12, -1);
    expect(await lab.visible()).toBeGreaterThan(before - 370);
    await lab.restsAt(before - 380);
  });

  it.each([
    ['shrinks', 450, 70, {}],
    ['grows', 70, 450, {}],
    ['shrinks in a padded sheet', 400, 70, { padding: 20, gap: 10 }],
  ])('keeps the footer still in every frame as content %s', async (_, from, to, style) => {
    await lab.open('content', { chrome: true, height: from, props: { style } });
    const [before, footer] = [await lab.visible(), await lab.box('footer')];
    expect(footer.bottom).toBeCloseTo(HEIGHT - 12 - (style.padding ?? 0), -1);

    const tops = await lab.trace('footer', () => lab.update({ height: to }), lab.part());
    expect(tops.filter((top) => Math.abs(top - footer.top) > 2)).toEqual([]);
    await lab.restsAt(before + to - from);
    expect(await lab.box('footer')).toMatchObject({ x: footer.x, width: footer.width });
    await lab.tap('footer');
    await lab.logs('press footer');
  });

  it.each([
    ['bottom', 'content'],
    ['modal', 'content'],
    ['inline', 'modal'],
  ])('lets a sheet written in a %s one replace it: %s', async (outer, kind) => {
    const inner = `${lab.engine}-${kind}`;
    await lab.mount(outer, { scene: 'nested', inner });
    await lab.evaluate(() => {
      globalThis.sheets.a.open().then(() => globalThis.events.push('resolved'));
    });
    await lab.logs('settle a 0');
    await lab.finger.tap(await lab.centre(`replace-${inner}`));
    await lab.logs('resolved');
    await lab.logs('inner 0');
    expect(await lab.isExposed('inside')).toBe(true);
    await lab.back();
    await lab.eventually(() => lab.count(/-sheet$/)).toBe(0);
  });

  it('goes to a code-only snap point by code alone', async () => {
    const props = { snapPoints: [200, 400, 600], codeOnlySnapPoints: [400] };
    await lab.open('bottom', { props });
    const drag = async (dy) => lab.finger.drag(await lab.centre(lab.part('handle')), 0, dy);
    await drag(-210);
    await lab.logs('settle a 2');
    await lab.call('snapTo', 1);
    await lab.logs('settle a 1');
    await drag(40);
    await lab.frames(20);
    await lab.restsAt(400);
  });

  it('stands on a bottom inset, and caps its content', async () => {
    const props = { bottomInset: 80, maxContentSize: 300 };
    const insets = { top: 0, left: 0, right: 0, bottom: 34 };
    await lab.open('content', { chrome: true, height: 900, props, insets });
    await lab.restsAt(380);
    await lab.reaches(async () => (await lab.box('footer')).bottom, HEIGHT - 80 - 12);
    expect(await lab.hits({ x: 200, y: HEIGHT - 40 })).not.toContain(lab.part());
  });

  it('rests on a measured tab bar as that changes and goes', async () => {
    await lab.open('bottom', { within: 'tabbed', tabBar: 60, props: { snapPoints: [300] } });
    await lab.restsAt(360);
    await lab.update({ tabBar: 90 });
    await lab.restsAt(390);
    await lab.update({ tabBar: undefined });
    await lab.restsAt(300);
  });

  it('carries a rider by its position and fractional index', async () => {
    const rides = async (size, index) => {
      await lab.reaches(async () => (await lab.box('rider')).bottom, HEIGHT - size);
      await lab.reaches(async () => (await lab.box('rider')).left, 100 + 100 * index);
    };
    await lab.open('bare', { within: 'rider' });
    await rides(LOW, 0);
    await lab.finger.down(await lab.centre('block'));
    await lab.finger.move(0, -(HIGH - LOW) / 2);
    await rides((LOW + HIGH) / 2, 0.5);
    await lab.finger.up();
    await lab.call('close');
    await rides(0, -1);
  });

  describe.each(['bottom', 'modal'])('content in a %s sheet', (kind) => {
    it("throws to the screen's boundary", async () => {
      lab.allow(/on purpose/);
      await lab.mount(kind, { scene: 'fails', within: 'boundary' });
      await lab.call('open');
      await lab.eventually(() => lab.count(/^fallback$/)).toBe(1);
      expect(await lab.text('fallback')).toBe('Thrown on purpose');
      await lab.eventually(() => lab.isExposed('behind')).toBe(true);
    });

    it("suspends to the screen's fallback", async () => {
      await lab.mount(kind, { scene: 'loads', within: 'suspense' });
      await lab.call('open');
      await lab.eventually(() => lab.count(/^fallback$/)).toBe(1);
      expect(await lab.isExposed('behind')).toBe(true);
      await lab.evaluate('load()');
      await lab.logs('settle a 0');
      expect([await lab.count(/^fallback$/), await lab.isExposed('loaded')]).toEqual([0, true]);
    });
  });

  it.each([true, false])(
    'loads with no boundary in the screen (one above the provider: %s)',
    async (suspendsApp) => {
      await lab.mount('bottom', { scene: 'loads', suspendsApp });
      await lab.call('open');
      await lab.eventually(() => lab.evaluate('typeof load')).toBe('function');
      await lab.frames();
      await lab.evaluate('load()');
      await lab.eventually(() => lab.isExposed('loaded')).toBe(true);
    },
  );
}
