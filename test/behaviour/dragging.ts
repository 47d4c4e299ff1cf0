import { expect, it } from 'vitest';
import { HIGH, LOW } from './lab.js';

const SLOW = { type: 'timing', duration: 6000, easing: [0, 0, 1, 1] };

export function dragging(lab) {
  it('renders nothing during a drag, and never the screen that owns the sheet', async () => {
    await lab.open('bottom');
    const renders = async () => (await lab.events()).filter((entry) => entry === 'render a').length;
    const [rendersBefore, commits] = [await renders(), await lab.commits()];
    expect(commits).toBeGreaterThan(0);

    await lab.finger.down(await lab.centre('block'));
    await lab.finger.move(0, -300);
    await lab.restsAt(LOW + 300);
    expect(await lab.commits()).toBe(commits);

    await lab.finger.up();
    await lab.logs('settle a 1');
    await lab.logs('snap a');
    expect(await renders()).toBe(rendersBefore);
  });

  it('resists past the end, as much as it is set to', async () => {
    await lab.open('bottom', { options: { index: 1 } });
    for (const [overdrag, give] of [
      [undefined, 25],
      [0.5, 50],
      [0, 0],
    ]) {
      await lab.update({ props: { overdrag } });
      await lab.finger.down(await lab.centre('block'));
      await lab.finger.move(0, -100);
      await lab.frames(3);
      await lab.restsAt(HIGH + give);
      await lab.finger.up();
      await lab.restsAt(HIGH);
      await lab.frames(20);
    }
  });

  it.each(['bottom', 'timing'])('picks the point from position and velocity (%s)', async (kind) => {
    await lab.open(kind);
    await lab.finger.drag(await lab.centre('block'), 0, -90);
    await lab.restsAt(LOW);
    await lab.finger.flick(await lab.centre('block'), 0, -90);
    await lab.logs('settle a 1');
    await lab.finger.flick(await lab.centre('block'), 0, 90, 1200);
    await lab.logs('settle a 0');
    await lab.finger.flick(await lab.centre('block'), 0, 60);
    await lab.isGone();
  });

  it('carries the release velocity into the animation', async () => {
    const motion = { type: 'spring', stiffness: 20, damping: 8.9, mass: 1 };
    await lab.mount('bottom', { props: { snapPoints: [300] } });
    await lab.call('open');
    await lab.logs('settle a 0');
    await lab.update({ props: { snapPoints: [300], motion } });
    await lab.evaluate(() => {
      globalThis.sheets.a.dragBy(-10);
      globalThis.sheets.a.release(1500);
    });
    await lab.eventually(lab.visible).toBeGreaterThan(340);
  });

  it('can be caught in flight, and goes on if the finger only lifts', async () => {
    await lab.open('bottom');
    await lab.update({ props: { motion: SLOW } });
    await lab.call('expand');
    await lab.eventually(lab.visible).toBeGreaterThan(LOW + 10);
    await lab.finger.down(await lab.centre('block'));
    await lab.frames(3);
    const caught = await lab.visible();
    await lab.frames(15);
    expect(await lab.visible()).toBe(caught);
    expect(caught).toBeLessThan(HIGH - 20);
    await lab.finger.up();
    await lab.eventually(lab.visible).toBeGreaterThan(caught + 10);

    await lab.finger.down(await lab.centre('block'));
    await lab.frames(3);
    const again = await lab.visible();
    await lab.finger.move(0, 60);
    await lab.restsAt(again - 60);
  });

  it('lets a button take a tap, but not a drag that starts on it', async () => {
    await lab.open('bottom');
    await lab.finger.tap(await lab.centre('button'));
    await lab.logs('press button');
    await lab.finger.drag(await lab.centre('button'), 0, -280);
    await lab.logs('settle a 1');
    expect(await lab.events()).not.toContain('press button');
  });

  it('drags by the handle alone, or not at all', async () => {
    await lab.open('handle');
    await lab.finger.drag(await lab.centre('block'), 0, -280);
    await lab.frames();
    await lab.restsAt(LOW);
    await lab.finger.drag(await lab.centre(lab.part('handle')), 0, -280);
    await lab.restsAt(HIGH);
    await lab.call('close');

    await lab.open('still', {}, 'b');
    await lab.isGone();
    await lab.finger.drag(await lab.centre('block'), 0, -280);
    await lab.frames();
    await lab.restsAt(LOW, 'b');
  });

  it('stays where a free drag leaves it', async () => {
    await lab.open('free');
    await lab.finger.drag(await lab.centre('block'), 0, -120);
    await lab.frames(20);
    await lab.restsAt(LOW + 120);
    await lab.finger.tap(await lab.centre('button'));
    await lab.logs('press button');
    await lab.call('collapse');
    await lab.restsAt(LOW);
  });

  it('is driven by dragBy and release, from closed too, and reports its progress', async () => {
    await lab.mount('bottom');
    await lab.call('dragBy', 100);
    await lab.restsAt(100);
    await lab.call('dragBy', HIGH / 2 - 100);
    await lab.restsAt(HIGH / 2);
    const progress = () =>
      lab.evaluate(
        () => globalThis.sheets.a.progress.value ?? globalThis.sheets.a.progress.__getValue(),
      );
    await lab.eventually(progress).toBeCloseTo(0.5, 2);
    await lab.call('release', 2000);
    await lab.logs('settle a 1');
    await lab.eventually(progress).toBeCloseTo(1, 2);
    await lab.call('close');
    await lab.isGone();
    expect(await progress()).toBe(0);
  });
}
