export type Side = 'mine' | 'new';

export const SIDES: readonly Side[] = ['mine', 'new'];

export const otherSide = (side: Side): Side => (side === 'mine' ? 'new' : 'mine');

/** One thing as it was last generated, as the user has it, and as it is generated now. */
export type Versions<Value> = Readonly<Record<'base' | Side, Value>>;

export function mapVersions<From, To>(
  versions: Versions<From>,
  convert: (value: From) => To,
): Versions<To> {
  return { base: convert(versions.base), mine: convert(versions.mine), new: convert(versions.new) };
}

/** The side whose value stands, or nothing if both changed it, and differently. */
export function prevailing<Value>(values: Versions<Value>): Side | undefined {
  if (values.new === values.base || values.new === values.mine) return 'mine';
  return values.mine === values.base ? 'new' : undefined;
}
