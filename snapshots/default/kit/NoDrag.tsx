import type { ViewProps } from 'react-native';

import { useFrame } from './FrameContext';

/** A view in which touches do not move the sheet, for a map or a drawing pad. */
export function NoDrag(props: ViewProps) {
  const { DragArea } = useFrame().options.engine;
  return <DragArea {...props} drag={null} />;
}
