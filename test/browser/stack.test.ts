import { expect, it } from 'vitest';
import { eventually, onEachEngine, reaches, TARGETS } from './support/lab.js';
import { HEIGHT, WIDTH } from './support/phone.js';

const LOW = 0.4 * HEIGHT;

onEachEngine(
  'the stack',
  (lab) => {
    const other = (kind) => `${lab.engine === 'animated' ? 'reanimated' : 'animated'}-${kind}`;
    const isOnTop = (id) => lab.isExposed(lab.part('close', id));

    it.each([
      ['bottom', 'bottom'],
      ['modal', 'bottom'],
      ['bottom', 'modal'],
      ['modal', 'modal'],
      ['inline', 'bottom'],
    ])(
      'pushes over a %s sheet a %s one of the other engine, and closes the top only',
      async (lower, upper) => {
        await lab.open(lower);
        await lab.open(other(upper), {}, 'b');
        expect([await isOnTop('a'), await isOnTop('b')]).toEqual([false, true]);
        expect(await lab.page.getByRole('button', { name: 'Close' }).count()).toBe(1);
        await lab.finger.drag(await lab.centre(lab.part('handle', 'b')), 0, -280);
        await lab.restsAt(2 * LOW, 'b');

        await lab.page.keyboard.press('Escape');
        await lab.isGone('b');
        await lab.restsAt(LOW);
        await lab.finger.tap({ x: 200, y: 40 });
        await lab.isGone();
        await eventually(() => lab.isExposed('behind')).toBe(true);
      },
    );

    it('switches away and back to the same point and state', async () => {
      await lab.open('bottom', { scene: 'widgets', options: { index: 1 } });
      await lab.page.getByTestId('input').fill('kept');
      await lab.open('content', { options: { mode: 'switch' } }, 'b');
      await lab.restsAt(0);
      await lab.call('close', undefined, 'b');
      await lab.restsAt(2 * LOW);
      expect(await lab.page.getByTestId('input').inputValue()).toBe('kept');
      expect(await lab.events()).not.toContain('close a');
    });

    it.each(['bottom', 'modal'])(
      'replaces a %s sheet, and gives focus back to the page',
      async (kind) => {
        await lab.mount(kind);
        await lab.page.getByTestId('open-a').press('Enter');
        await lab.logs('settle a 0');
        await lab.open(other(kind), { options: { mode: 'replace' } }, 'b');
        await lab.isGone();
        expect(await isOnTop('b')).toBe(true);
        await lab.page.keyboard.press('Escape');
        await lab.isGone('b');
        await eventually(lab.focused).toBe('open-a');
      },
    );

    it('does not add backdrops up to black', async () => {
      let light = 1;
      for (const kind of ['bottom', 'content', 'timing', 'free', 'handle']) {
        await lab.open(kind, {}, kind);
        light *= 1 - (await lab.opacity(lab.part('backdrop', kind)));
      }
      expect(light).toBeGreaterThan(0.4);
      await lab.page.evaluate('closeAll()');
      await eventually(() => lab.page.locator('[role=dialog]').count()).toBe(0);
    });

    it('scales the app and the sheets below, following the drag', async () => {
      const width = (testId) => async () => (await lab.box(testId)).width;
      await lab.open('content', {}, 'b');
      await lab.open('bottom', { options: { scaleBackground: true, index: 1 } });
      await reaches(width('screen'), 0.92 * WIDTH);
      await reaches(width(lab.part('', 'b')), 0.92 * WIDTH);
      await lab.finger.down(await lab.centre(lab.part('handle')));
      await lab.finger.move(0, LOW);
      await reaches(width('screen'), 0.96 * WIDTH);
      await lab.call('close');
      await lab.isGone();
      await reaches(width('screen'), WIDTH);
    });
  },
  [TARGETS[0], TARGETS[2]],
);
