const doubleQuoted = (word: string): string => `"${word}"`;

function posixWord(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  if (/^[\p{L}\p{N} @+=:,./()'_-]+$/u.test(word)) return doubleQuoted(word);
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** For cmd and PowerShell alike, but for `$`, which only PowerShell's quotes can protect. */
function windowsWord(word: string): string {
  // PowerShell reads a bare comma as a list, and a leading @ as a variable.
  if (/^[\w%+=:./-]+$/.test(word)) return word;
  if (/[$`"]/.test(word)) return `'${word.replaceAll("'", "''")}'`;
  // A last backslash would escape the quote.
  return doubleQuoted(word.replace(/\\$/, '/'));
}

/** A word of a printed command, as the platform's shells read it back. */
export function shellWord(word: string, platform: NodeJS.Platform = process.platform): string {
  return platform === 'win32' ? windowsWord(word) : posixWord(word);
}
