import { Frame } from './Frame';
import { pick } from './props';
import { useBinding } from './useBinding';

export function Sheet({ settings, ...props }) {
  const options = { ...settings, ...pick(props, (_key, value) => value !== undefined) };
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
