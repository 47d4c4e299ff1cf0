import { it } from 'vitest';
import { HEIGHT, WIDTH } from './lab.js';

const POSITIONS = [
  { position: 'bottom', size: HEIGHT, opens: [0, -1] },
  { position: 'top', size: HEIGHT, opens: [0, 1] },
  { position: 'left', size: WIDTH, opens: [1, 0] },
  { position: 'right', size: WIDTH, opens: [-1, 0] },
];

export function positions(lab) {
  it.each(POSITIONS)(
    'touches open, drag, snap and dismiss a $position sheet',
    async ({ position, size, opens }) => {
      const by = (share) => opens.map((direction) => direction * share * size);
      await lab.mount(position, { height: 40 });
      await lab.finger.tap(await lab.centre('open-a'));
      await lab.logs('settle a 0');
      await lab.restsAt(0.4 * size);

      await lab.finger.down(await lab.centre('button'));
      await lab.finger.move(...by(0.3));
      await lab.restsAt(0.7 * size);
      await lab.finger.up();
      await lab.logs('settle a 1');
      await lab.restsAt(0.8 * size);

      await lab.finger.drag(await lab.centre(lab.part('handle')), ...by(-0.7));
      await lab.logs('close a');
      await lab.isGone();
    },
  );
}
