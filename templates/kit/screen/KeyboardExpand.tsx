import { useEffect } from 'react';

import { useControls, useLayout } from '../motion/frame';
import { usePlace } from '../state/stack';
import { KeyboardLift } from './KeyboardLift';

/** Takes the sheet to its largest snap point for as long as the keyboard is up. */
export function KeyboardExpand() {
  const { store } = useControls();
  const layout = useLayout();
  const { isActive } = usePlace(store);
  const isUp = isActive && layout.keyboard + layout.shrunk > 0;
  const last = layout.points.length - 1;

  useEffect(() => {
    if (!isUp) return undefined;
    const { index, freeAt, order } = store.state.get();
    store.update({ index: last, freeAt: undefined });
    return () => {
      const now = store.state.get();
      // If it has been moved or closed meanwhile, that stands.
      if (now.isOpen && now.order === order && now.index === last) {
        store.update({ index, freeAt });
      }
    };
  }, [isUp, last, store]);

  return <KeyboardLift />;
}
