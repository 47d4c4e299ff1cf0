import { expect, it } from 'vitest';
import { LOW, WIDTH } from '../behaviour/lab.js';
import { onEachPhone } from './support/lab.js';

onEachPhone('Modals', (lab) => {
  const other = () => `${lab.engine === 'animated' ? 'reanimated' : 'animated'}-modal`;

  it.each(['a', 'b'])('are gone when the last sheet, %s, resolves', async (last) => {
    await lab.open('modal');
    await lab.open('content', {}, 'b');
    await lab.call('close', undefined, last === 'a' ? 'b' : 'a');
    lab.phone.settle();
    lab.evaluate((id) => {
      globalThis.sheets[id].open().then(globalThis.share);
      globalThis.sheets[id].close();
    }, last);
    // Under Strict Mode, a newer Modal sends no `onDismiss`, and the sheet waits out its timer.
    lab.phone.wait(1500);
    expect([lab.phone.modals, lab.phone.showsShareSheet]).toEqual([0, true]);
  });

  it('show a sheet that opens as the last one goes', async () => {
    await lab.open('modal');
    await lab.mount(other(), {}, 'b');
    await lab.call('close');
    await lab.isGone();
    await lab.call('open', undefined, 'b');
    await lab.logs('settle b 0');
    expect([lab.phone.modals, await lab.isExposed(lab.part('close', 'b'))]).toEqual([1, true]);
  });

  it('draw siblings that open together in one, which outlasts its own sheet', async () => {
    await lab.mount(other(), {}, 'b');
    await lab.mount('modal');
    lab.evaluate(() => ['a', 'b'].forEach((id) => globalThis.sheets[id].open()));
    await lab.logs('settle b 0');
    const surface = lab.phone.view(lab.part('', 'b'));
    await lab.call('close');
    await lab.isGone();
    expect([lab.phone.modals, lab.phone.view(lab.part('', 'b')) === surface]).toEqual([1, true]);
    await lab.call('close', undefined, 'b');
    await lab.eventually(() => lab.phone.modals).toBe(0);
  });

  it('turn with the phone', async () => {
    await lab.open('modal');
    // RCTModalHostViewComponentView.mm, supportedOrientationsMask: an iPhone's default is portrait.
    expect(lab.phone.view(lab.part()).window.get('supportedOrientations')).toContain('landscape');
    lab.rotate();
    await lab.restsAt(0.4 * WIDTH);
  });

  it('have a portal sheet on top of a native modal screen', async () => {
    await lab.open('bottom', { within: 'pageSheet' });
    expect(lab.hits(await lab.centre('button'))).toEqual(
      expect.arrayContaining(['button', 'page']),
    );
  });
});

onEachPhone(
  'Back',
  (lab) => {
    it('is kept by a locked sheet, and passes one that is part of its screen', async () => {
      await lab.open('locked');
      expect(lab.phone.pressBack()).toBe(true);
      await lab.update({ props: { backdropFrom: 'never' } });
      await lab.call('close');
      await lab.isGone();
      await lab.call('open');
      await lab.restsAt(LOW);
      expect(lab.phone.pressBack()).toBe(false);
    });
  },
  ['android'],
);

onEachPhone('right to left', (lab) => {
  it('takes anchor, travel and drag from one edge', async () => {
    lab.restart({ isRTL: true });
    await lab.open('left');
    const fromRight = () => WIDTH - lab.box(lab.part()).left;
    expect(fromRight()).toBeCloseTo(0.4 * WIDTH);
    lab.finger.down(await lab.centre(lab.part('handle')));
    lab.finger.move(-100, 0);
    expect(fromRight()).toBeCloseTo(0.4 * WIDTH + 100);
  });
});
