import { describe, expect, it } from 'vitest';
import { HEIGHT, LOW } from '../behaviour/lab.js';
import { onEachPhone } from './support/lab.js';

const KEYBOARD = 336;
const FORM = { scene: 'form', chrome: true };
const FOOTER_PADDING = 12;

const DEVICES = {
  ios: [['an iPhone', {}]],
  android: [
    ['Android 15', {}],
    ['Android 14', { apiLevel: 34 }],
    ['Android 14, edge to edge', { apiLevel: 34, edgeToEdge: true }],
    ['Android 14 with adjustPan', { apiLevel: 34, softInput: 'pan' }],
  ],
};

/** How far the footer is above the bottom of the screen. */
const clearance = (lab) => HEIGHT - lab.box('footer').bottom - FOOTER_PADDING;

onEachPhone('the keyboard and the bars', (lab, { platform }) => {
  describe.each(DEVICES[platform])('on %s', (_, device) => {
    it.each(['bottom', 'modal'])(
      'never cover the footer or the top of a %s sheet',
      async (kind) => {
        lab.restart(device);
        const { statusBar, bottomBar } = lab.phone.device;
        await lab.open(kind, { ...FORM, props: { snapPoints: ['40%', '100%'] } });
        const input = lab.phone.view('input');
        const before = clearance(lab);
        expect(before).toBeGreaterThan(bottomBar - 1);

        lab.finger.tap(await lab.centre('input'));
        lab.keyboard(KEYBOARD);
        lab.phone.settle();
        expect(clearance(lab)).toBeGreaterThan(KEYBOARD - 1);
        expect(clearance(lab)).toBeLessThan(KEYBOARD + bottomBar + 1);
        expect([lab.phone.view('input') === input, lab.focused()]).toEqual([true, 'input']);
        await lab.call('expand');
        await lab.logs('settle a 1');
        expect(lab.box(lab.part()).top).toBeGreaterThan(statusBar - 1);

        lab.keyboard(0);
        lab.phone.settle();
        expect(clearance(lab)).toBeCloseTo(before, 0);
      },
    );
  });

  it('lift a sheet that opens as the keyboard comes, and none that opens as it goes', async () => {
    await lab.mount('bottom', FORM);
    for (const height of [KEYBOARD, 0]) {
      lab.keyboard(height);
      await lab.call('open');
      lab.phone.settle();
      expect(await lab.visible()).toBeCloseTo(LOW + height);
      await lab.call('close');
      await lab.isGone();
    }
  });

  it('lift an inline sheet only by what covers its parent', async () => {
    await lab.open('inline', { ...FORM, within: 'short' });
    const below = clearance(lab);
    lab.keyboard(KEYBOARD);
    lab.phone.settle();
    expect(below).toBeGreaterThan(100);
    expect(clearance(lab)).toBeCloseTo(KEYBOARD, 0);
  });

  it('keep what is typed in a portal, and go when the sheet closes', async () => {
    await lab.open('bottom', FORM);
    lab.finger.tap(await lab.centre('input'));
    lab.keyboard(KEYBOARD);
    lab.phone.type('ab');
    expect(lab.text('input')).toBe('fooab');
    expect(lab.phone.textWasPutBack).toBe(false);
    await lab.call('close');
    expect(lab.focused()).toBeUndefined();
  });
});

onEachPhone(
  'a page sheet',
  (lab) => {
    it.each(['bottom', 'inline', 'modal'])('has its %s sheet clear the keyboard', async (kind) => {
      lab.restart({});
      await lab.open(kind, { ...FORM, within: 'pageSheet' });
      lab.keyboard(KEYBOARD);
      lab.phone.settle();
      expect(clearance(lab)).toBeCloseTo(KEYBOARD, 0);
    });
  },
  ['ios'],
);

onEachPhone(
  'an edge-to-edge app with no safe-area-context',
  (lab) => {
    it("clears the bar once React Native's own flag says so", async () => {
      lab.restart({ apiLevel: 34, edgeToEdge: true, reactNative: 81 });
      await lab.open('bottom', FORM);
      expect(clearance(lab)).toBeCloseTo(lab.phone.device.bottomBar, 0);
    });
  },
  ['android', 'expo52', 'animated'],
);
