import { useEffect } from 'react';

import { storeOf, type SheetHandle } from '../state/handle';
import type { AdapterOptions } from './adapter';
import { useEased } from './useEased';
import { useSizes } from './useSizes';

/** Eases `progress`, and the scaled background, to the snap point at `index`: -1 when hidden. */
export function useProgress(sheet: SheetHandle, options: AdapterOptions, index: number) {
  const { engine, snapPoints } = options;
  const { sizes, fitsContent } = useSizes(options);
  // Only the surface knows the size of its content, so count in even steps.
  const share = fitsContent
    ? (index + 1) / snapPoints.length
    : (sizes[index] ?? 0) / Math.max(...sizes, 1);
  const progress = useEased(share);

  useEffect(() => {
    const { setProgress } = engine.createValue(sheet.progress);
    const listener = progress.addListener(({ value }) => {
      storeOf(sheet).cover?.setValue(value);
      setProgress(value);
    });
    return () => {
      progress.removeListener(listener);
      setProgress(0);
    };
  }, [engine, sheet, progress]);
}
