const START = '<<<<<<< yours\n';
const MIDDLE = '=======\n';
const END = '>>>>>>> new\n';

/** The line of the first conflict marker, ours or git's. */
export function markerLine(text: string): number | undefined {
  const match = /^(<{7}|>{7})( |\r?$)/m.exec(text);
  return match ? text.slice(0, match.index).split('\n').length : undefined;
}

export function conflictBlock(mine: string, next: string): string {
  return START + mine + MIDDLE + next + END;
}

export function conflictBlocksIn(text: string): string[] {
  return text.match(/^<{7} [^]*?^>{7} .*$/gm) ?? [];
}
