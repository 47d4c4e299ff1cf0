import { createContext, useCallback, useContext, useState } from 'react';
import { Dimensions } from 'react-native';

import { useInsets } from './insets';
import { layOut } from './layout';

/** How far an inline sheet's parent is from the top and the bottom of the window. */
export const Margins = createContext({ top: 0, bottom: 0 });

export function useLayout(settings) {
  const { top, bottom, left, right } = useInsets();
  const margins = useContext(Margins);
  const insets = {
    top: Math.max(0, top - margins.top),
    bottom: Math.max(0, bottom - margins.bottom),
    left,
    right,
  };
  // The window is the first guess, which lets a sheet of fixed size start moving a frame sooner.
  const [measures, setMeasures] = useState(() => {
    const { width, height } = Dimensions.get('window');
    return { width, height, hasLayout: false, keyboard: 0, shrunk: 0, gap: 0 };
  });

  const measure = useCallback((changes) => {
    setMeasures((current) => {
      const next = { ...current, ...changes };
      return JSON.stringify(next) === JSON.stringify(current) ? current : next;
    });
  }, []);

  function onLayout({ nativeEvent: { layout } }) {
    // A sheet that is kept mounted measures nothing while it is hidden.
    if (layout.height > 0) {
      measure({ width: layout.width, height: layout.height, hasLayout: true });
    }
  }

  return { layout: layOut(settings, measures, insets), measure, onLayout };
}
