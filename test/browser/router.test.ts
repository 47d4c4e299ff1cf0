import { expect, it } from 'vitest';
import { eventually, onEachEngine, PAN_TARGETS } from './support/lab.js';

onEachEngine(
  'Expo Router',
  (lab) => {
    // Each test also fails on any console warning, which is how React reports a hydration mismatch.
    it.each(['bottom', 'modal', 'inline'])(
      'hydrates, gives a %s sheet its screen, and closes on leaving',
      async (kind) => {
        const id = `${lab.engine}-${kind}`;
        const response = await lab.page.goto(`${lab.url}/item/${id}`);
        expect(await response.text()).toContain('data-testid="item"');
        expect(await lab.page.getByTestId('where').textContent()).toBe(
          `item/[sheet] ${id} true true`,
        );

        await lab.page.getByTestId('leave').click();
        await eventually(() => lab.box(`${id}-sheet`)).toBeUndefined();
        await eventually(() => lab.isExposed('behind')).toBe(true);
      },
    );

    it('blurs what is behind', async () => {
      await lab.open('blur');
      const filter = await lab.page
        .getByTestId(lab.part('backdrop'))
        .evaluate((node) => getComputedStyle(node.firstElementChild).backdropFilter);
      expect(filter).toContain('blur(');
    });
  },
  PAN_TARGETS.filter(({ host }) => host === 'expo57'),
);
