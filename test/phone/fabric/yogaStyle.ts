import Yoga, { type Node } from 'yoga-layout';

const constant = (kind: string, value: string) => {
  const found = Yoga[`${kind}_${value.replaceAll('-', '_').toUpperCase()}`];
  if (found === undefined) throw new Error(`Yoga has no ${kind} "${value}".`);
  return found;
};

const NUMBERS = /^((min|max)?(width|height)|flex(Grow|Shrink|Basis)?|aspectRatio)$/i;
const KEYWORDS = {
  flexDirection: ['setFlexDirection', 'FLEX_DIRECTION'],
  justifyContent: ['setJustifyContent', 'JUSTIFY'],
  alignItems: ['setAlignItems', 'ALIGN'],
  alignSelf: ['setAlignSelf', 'ALIGN'],
  alignContent: ['setAlignContent', 'ALIGN'],
  flexWrap: ['setFlexWrap', 'WRAP'],
  position: ['setPositionType', 'POSITION_TYPE'],
  overflow: ['setOverflow', 'OVERFLOW'],
  display: ['setDisplay', 'DISPLAY'],
  direction: ['setDirection', 'DIRECTION'],
};
const GAPS = { gap: 'all', rowGap: 'row', columnGap: 'column' };
const EDGE = '(Left|Top|Right|Bottom|Start|End|Horizontal|Vertical)?';
const EDGES: [RegExp, string][] = [
  [new RegExp(`^margin${EDGE}$`), 'setMargin'],
  [new RegExp(`^padding${EDGE}$`), 'setPadding'],
  [new RegExp(`^border${EDGE}Width$`), 'setBorder'],
  [/^(?:(left|top|right|bottom|start|end)|inset)$/, 'setPosition'],
];
const UNMAPPED = /^(margin|padding|inset|boxSizing)/;
/** YogaLayoutableShadowNode.cpp, swapLeftAndRightInYogaProps. */
const SWAPPED = { left: 'start', right: 'end' };

type Setter = (node: Node, value, isRTL: boolean) => void;

function setterOf(name: string): Setter | null {
  if (NUMBERS.test(name)) {
    return (node, value) => node[`set${name[0].toUpperCase()}${name.slice(1)}`](value);
  }
  if (name in KEYWORDS) {
    const [method, kind] = KEYWORDS[name];
    return (node, value) => node[method](constant(kind, value.replace('nowrap', 'no-wrap')));
  }
  if (name in GAPS) return (node, value) => node.setGap(constant('GUTTER', GAPS[name]), value);

  for (const [pattern, method] of EDGES) {
    const match = name.match(pattern);
    const edge = match?.[1]?.toLowerCase() ?? 'all';
    if (match) {
      return (node, value, isRTL) =>
        node[method](constant('EDGE', (isRTL && SWAPPED[edge]) || edge), value);
    }
  }
  if (UNMAPPED.test(name)) throw new Error(`The phone does not lay out "${name}".`);
  return null;
}

const setters = new Map<string, Setter | null>();

/** YogaStylableProps.cpp. */
export function applyStyle(node: Node, props: object, isRTL: boolean): void {
  for (const [name, value] of Object.entries(props)) {
    if (!setters.has(name)) setters.set(name, setterOf(name));
    setters.get(name)?.(node, value, isRTL);
  }
}
