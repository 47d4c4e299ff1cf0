import { createContext, useContext } from 'react';

export const FrameContext = createContext(null);

export function useFrame() {
  const frame = useContext(FrameContext);
  if (!frame) {
    throw new Error('The parts of a sheet must be rendered inside <Sheet>.');
  }
  return frame;
}
