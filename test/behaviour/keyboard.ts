import { expect, it } from 'vitest';
import { HEIGHT, LOW } from './lab.js';

const FORM = { scene: 'form', chrome: true };

export function keyboard(lab) {
  it('lifts by the overlap, and returns', async () => {
    await lab.open('bottom', FORM);
    await lab.finger.tap(await lab.centre('input'));
    await lab.keyboard(300);
    await lab.restsAt(LOW + 300);
    await lab.reaches(async () => (await lab.box('footer')).bottom, HEIGHT - 300 - 12);
    expect(await lab.text('state-a')).toBe('0');
    await lab.finger.tap(await lab.centre('footer'));
    await lab.logs('press footer');

    await lab.keyboard(0);
    await lab.restsAt(LOW);
    await lab.call('expand');
    await lab.restsAt(2 * LOW);
  });

  it('shrinks the body and scrolls the input into view when there is no room to lift', async () => {
    await lab.open('content', {
      ...FORM,
      height: 450,
      insets: { top: 59, bottom: 34, left: 0, right: 0 },
    });
    const before = await lab.visible();
    await lab.finger.tap(await lab.centre('input'));
    await lab.keyboard(336);
    await lab.restsAt(HEIGHT - 59);
    await lab.eventually(() => lab.isExposed('input')).toBe(true);
    await lab.reaches(async () => (await lab.box('footer')).bottom, HEIGHT - 336 - 12);
    await lab.keyboard(0);
    await lab.restsAt(before);
  });

  it('expands, and goes back', async () => {
    await lab.open('expand', FORM);
    await lab.keyboard(100);
    await lab.restsAt(2 * LOW + 100);
    await lab.keyboard(0);
    await lab.restsAt(LOW);
  });

  it('stays put with `none`', async () => {
    await lab.open('ignore', FORM);
    await lab.keyboard(300);
    await lab.frames(15);
    await lab.restsAt(LOW);
  });

  it('keeps the gap of a floating sheet, with the keyboard and after it', async () => {
    await lab.open('floating', FORM);
    const gap = async () => HEIGHT - 12 - (await lab.box('footer')).bottom;
    await lab.keyboard(300);
    await lab.reaches(gap, 312);
    await lab.keyboard(0);
    await lab.reaches(gap, 12);
  });
}
