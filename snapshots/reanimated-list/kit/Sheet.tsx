import { Frame } from './Frame';
import { pick } from './props';
import type { SheetProps, SheetSettings } from './types';
import { useBinding } from './useBinding';

interface RootProps extends SheetProps {
  /** The start of each test id. */
  name: string;
  /** What a screen reader calls the sheet. */
  label: string;
  settings: SheetSettings;
}

/** The sheet's settings, with the screen's props on top. */
export type Options = SheetSettings & Omit<RootProps, 'settings'>;

export function Sheet({ settings, ...props }: RootProps) {
  const options = { ...settings, ...pick(props, (_key, value) => value !== undefined) } as Options;
  const { engine, presentation: Presentation, label, contexts, snapPoints } = options;
  const { sheet, isMounted } = useBinding(engine, options);

  if (snapPoints.length === 0) {
    throw new Error(`The "${label}" sheet needs at least one snap point, such as 'content'.`);
  }
  return (
    <Presentation sheet={sheet} label={label} contexts={contexts}>
      {isMounted ? <Frame sheet={sheet} options={options} /> : null}
    </Presentation>
  );
}
