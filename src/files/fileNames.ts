export const FILE_NAMES = ['pascal', 'kebab'] as const;
export type FileNames = (typeof FILE_NAMES)[number];

/** A path as the templates name it, such as `kit/SheetProvider`, in the app's spelling. */
export function spell(path: string, fileNames: FileNames): string {
  if (fileNames === 'pascal' || path.endsWith('.md')) return path;
  return path.replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$1$2-').toLowerCase();
}
