export const STYLINGS = ['stylesheet', 'nativewind', 'uniwind', 'unistyles'] as const;
export const THEMES = ['built-in', 'expo', 'navigation', 'paper'] as const;

/** How an app's sheets are styled, and where their colours come from. */
export interface Look {
  readonly styling: (typeof STYLINGS)[number];
  readonly theme: (typeof THEMES)[number];
}
