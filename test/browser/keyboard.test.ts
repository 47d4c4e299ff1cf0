import { expect, it } from 'vitest';
import { eventually, onEachEngine, reaches } from './support/lab.js';
import { HEIGHT } from './support/phone.js';

const LOW = 0.4 * HEIGHT;
const FORM = { scene: 'form', chrome: true };

onEachEngine('the keyboard', (lab) => {
  /** Headless Chromium has no on-screen keyboard, so this reports one as a phone's browser does. */
  function keyboard(height, pan = 0) {
    return lab.page.evaluate(
      ([covered, offsetTop]) => {
        Object.defineProperties(visualViewport, {
          height: { value: innerHeight - covered, configurable: true },
          offsetTop: { value: offsetTop, configurable: true },
        });
        visualViewport.dispatchEvent(new Event('resize'));
      },
      [height, pan],
    );
  }

  it('lifts by the overlap, net of a pan, and returns', async () => {
    await lab.open('bottom', FORM);
    await lab.finger.tap(await lab.centre('input'));
    await keyboard(300);
    await lab.restsAt(LOW + 300);
    await reaches(async () => (await lab.box('footer')).bottom, HEIGHT - 300 - 12);
    expect(await lab.page.getByTestId('state-a').textContent()).toBe('0');
    await lab.finger.tap(await lab.centre('footer'));
    await lab.logs('press footer');

    await keyboard(300, 120);
    await lab.restsAt(LOW + 180);
    await keyboard(0);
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
    await keyboard(336);
    await lab.restsAt(HEIGHT - 59);
    await eventually(() => lab.isExposed('input')).toBe(true);
    await reaches(async () => (await lab.box('footer')).bottom, HEIGHT - 336 - 12);
    await keyboard(0);
    await lab.restsAt(before);
  });

  it('expands, and goes back', async () => {
    await lab.open('expand', FORM);
    await keyboard(100);
    await lab.restsAt(2 * LOW + 100);
    await keyboard(0);
    await lab.restsAt(LOW);
  });

  it('stays put with `none`', async () => {
    await lab.open('ignore', FORM);
    await keyboard(300);
    await lab.frames(15);
    await lab.restsAt(LOW);
  });

  it('keeps the gap of a floating sheet, with the keyboard and after it', async () => {
    await lab.open('floating', FORM);
    const gap = async () => HEIGHT - 12 - (await lab.box('footer')).bottom;
    await keyboard(300);
    await reaches(gap, 312);
    await keyboard(0);
    await reaches(gap, 12);
  });

  it('keeps the caret of an input whose state lives outside the portal', async () => {
    await lab.open('bottom', FORM);
    const input = lab.page.getByTestId('input');
    await input.evaluate((node) => {
      node.focus();
      node.setSelectionRange(0, 0);
    });
    await lab.page.keyboard.type('aaa');
    expect(await input.evaluate((node) => [node.value, node.selectionStart])).toEqual([
      'aaafoo',
      3,
    ]);
    await lab.page.keyboard.press('Escape');
    await lab.isGone();
  });
});
