// What every `theme*.ts.hbs` gives, so that the kit can be type-checked. No app gets this file.
type Role =
  | 'surface'
  | 'text'
  | 'muted'
  | 'fill'
  | 'line'
  | 'handle'
  | 'accent'
  | 'onAccent'
  | 'danger'
  | 'backdrop';

export function useSheetTheme(): {
  isDark: boolean;
  colors: Record<Role, string>;
  labels: { close: string; handle: string; size: (step: number, steps: number) => string };
};
