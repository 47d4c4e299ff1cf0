const PARTS: Readonly<Record<string, string>> = {
  '**/': '(?:.*/)?',
  '**': '.*',
  '*': '[^/]*',
  '?': '[^/]',
  '{': '(?:',
  '}': ')',
  '(': '(?:',
  ')': ')',
  '|': '|',
  ',': '|',
};

/** Whether a glob, as Tailwind's configs have them, fits a path. Both are from the same folder. */
export function fitsGlob(glob: string, path: string): boolean {
  const pattern = glob
    .replace(/^\.\//, '')
    .replace(/[@+](?=\()/g, '')
    .replace(/\*\*\/?|\W/g, (part) => PARTS[part] ?? `\\${part}`);
  try {
    return new RegExp(`^${pattern}$`).test(path);
  } catch {
    return false;
  }
}
