import { expect, it } from 'vitest';
import { LOW } from './lab.js';

const ABOVE = { x: 200, y: 40 };

export function dismissing(lab) {
  const ways = {
    backdrop: () => lab.finger.tap(ABOVE),
    back: () => lab.back(),
    swipe: async () => lab.finger.drag(await lab.centre('button'), 0, 230),
    button: async () => lab.finger.tap(await lab.centre(lab.part('close'))),
  };

  it.each(['bottom', 'modal', 'inline'])(
    'closes in every way, then takes no touches (%s)',
    async (kind) => {
      for (const dismiss of Object.values(ways)) {
        await lab.open(kind);
        await dismiss();
        await lab.logs('close a');
        await lab.isGone();
      }
      await lab.eventually(() => lab.isExposed('behind')).toBe(true);
      await lab.finger.tap(await lab.centre('behind'));
      await lab.logs('press behind');
    },
  );

  it.each([
    ['not dismissible', 'locked', {}],
    ['vetoed', 'bottom', { veto: true }],
    ['controlled', 'bottom', { props: { open: true } }],
  ])('stays when %s', async (_, kind, spec) => {
    await lab.open(kind, spec);
    for (const dismiss of [ways.backdrop, ways.back, ways.swipe]) {
      await dismiss();
      await lab.frames();
      await lab.restsAt(LOW);
    }
    await lab.update({ veto: false, props: {} });
    await lab.call('close');
    await lab.isGone();
  });

  it('closes in the middle of a drag, and drags again next time', async () => {
    await lab.open('flat', { scene: 'rows' });
    await lab.finger.down(await lab.centre('row-2'));
    await lab.finger.move(0, -100);
    await ways.back();
    await lab.finger.move(0, -100);
    await lab.isGone();
    await lab.finger.up();

    await lab.open('flat', { scene: 'rows' });
    await lab.finger.drag(await lab.centre('row-4'), 0, -(LOW + 100));
    await lab.restsAt(2 * LOW);
    expect(await lab.offset()).toBeCloseTo(100, -1);
  });

  it('fades the backdrop with the sheet, from the chosen snap point', async () => {
    await lab.open('bottom');
    const opacity = () => lab.opacity(lab.part('backdrop'));
    expect(await opacity()).toBeCloseTo(0.45, 2);
    await lab.call('dragBy', -LOW / 2);
    await lab.eventually(opacity).toBeCloseTo(0.225, 2);
    await lab.call('collapse');

    await lab.update({ props: { backdropFrom: 1 } });
    await lab.restsAt(LOW);
    await lab.eventually(opacity).toBeCloseTo(0, 2);
    await lab.finger.tap(await lab.centre('behind'));
    await lab.logs('press behind');
    await lab.call('expand');
    await lab.eventually(opacity).toBeCloseTo(0.45, 2);
    expect(await lab.isExposed('behind')).toBe(false);
  });

  it.each(['gradient', 'clear'])('closes on a tap on a %s backdrop', async (kind) => {
    await lab.open(kind);
    await lab.finger.tap(await lab.centre('behind'));
    await lab.isGone();
    expect(await lab.events()).not.toContain('press behind');
  });

  it('leaves the screen usable with no backdrop', async () => {
    await lab.open('bare');
    await lab.finger.tap(await lab.centre('behind'));
    await lab.logs('press behind');
    await lab.restsAt(LOW);
  });
}
