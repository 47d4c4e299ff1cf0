const SPACING: Readonly<Record<string, string>> = {
  gap: 'gap',
  marginTop: 'mt',
  marginBottom: 'mb',
  paddingTop: 'pt',
  paddingBottom: 'pb',
  paddingStart: 'ps',
  paddingEnd: 'pe',
  paddingHorizontal: 'px',
  paddingVertical: 'py',
};

/** These line up with the kit's parts, so they stay in dp: on a phone, NativeWind's rem is 14. */
const EXACT: Readonly<Record<string, string>> = {
  lineHeight: 'leading',
  maxWidth: 'max-w',
  minHeight: 'min-h',
  borderRadius: 'rounded',
};

const NAMED: Readonly<Record<string, string>> = {
  "alignSelf: 'flex-start'": 'self-start',
  'borderRadius: 24': 'rounded-3xl',
  'flexGrow: 1': 'grow',
  'flexShrink: 1': 'shrink',
  'fontSize: 20': 'text-xl',
  "fontWeight: '600'": 'font-semibold',
  "textAlign: 'center'": 'text-center',
};

/** The Tailwind class for a property that the templates use, such as `paddingTop: 12`. */
export function utilityFor(property: string): string {
  const [key = '', value] = property.split(': ');
  const dp = Number(value);
  const prefix = SPACING[key] ?? EXACT[key];
  const utility =
    NAMED[property] ??
    (prefix && (key in SPACING && dp % 2 === 0 ? `${prefix}-${dp / 4}` : `${prefix}-[${dp}px]`));
  if (!utility) throw new Error(`No class is known for ${property}.`);
  return utility;
}
