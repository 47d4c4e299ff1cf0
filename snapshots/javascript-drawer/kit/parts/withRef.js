import { forwardRef, useImperativeHandle } from 'react';

/** React 18 does not pass `ref` as a prop. Unlike `forwardRef`, this keeps a generic component generic. */
export function withRef(component, useOwnSheet) {
  const Inner = component;

  return forwardRef(function WithRef(props, ref) {
    const ownSheet = useOwnSheet();
    const sheet = props.sheet ?? ownSheet;
    useImperativeHandle(ref, () => sheet, [sheet]);
    return <Inner {...props} sheet={sheet} />;
  });
}
