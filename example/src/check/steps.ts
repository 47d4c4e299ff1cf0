export const ENGINES = ['animated', 'reanimated'] as const;

export type Engine = (typeof ENGINES)[number];

export interface Step {
  /** What the result calls it. */
  name: string;
  /** What opens for it. */
  stage: 'list' | 'refresh' | 'input' | 'pageSheet' | 'peek' | 'modal';
  task: string;
  expected: string;
  engine?: Engine;
  only?: 'ios' | 'android';
}

const ON_EACH_ENGINE: Step[] = [
  {
    name: 'drag',
    stage: 'list',
    task: 'Drag the grab bar up and down. Add a second finger, and lift it again.',
    expected: 'The sheet stays under your finger, with no jump and no stutter.',
  },
  {
    name: 'hand-off',
    stage: 'list',
    task: 'Push the rows up and keep going. Scroll back to the first row, then pull down.',
    expected: 'The sheet rises, then the rows scroll. At the first row a pull lowers the sheet.',
  },
  {
    name: 'refresh',
    stage: 'refresh',
    task: 'Pull the rows down at full height. Then drag the grab bar down.',
    expected: 'The pull shows a spinner, and the grab bar lowers the sheet.',
  },
  {
    name: 'keyboard',
    stage: 'input',
    task: 'Tap the input and type. Then tap Done once.',
    expected: 'The input stays above the keyboard, and one tap closes the sheet.',
  },
];

const ONCE: Step[] = [
  {
    name: 'page sheet',
    stage: 'pageSheet',
    only: 'ios',
    task: 'Tap the input in the sheet, then Done.',
    expected: 'The sheet shows above the native page, and its input clears the keyboard.',
  },
  {
    name: 'back',
    stage: 'list',
    only: 'android',
    task: 'Look at the end of the list, then press Back.',
    expected: 'The last row clears the navigation bar. Back closes the sheet, not the screen.',
  },
  {
    name: 'peek',
    stage: 'peek',
    task: 'Tap the counter above the sheet. Then drag the sheet.',
    expected: 'The counter counts, and only a touch on the sheet moves it.',
  },
  {
    name: 'modal',
    stage: 'modal',
    task: 'Close the sheet.',
    expected: "The system's share sheet opens next, and stays.",
  },
  {
    name: 'rotation',
    stage: 'list',
    task: 'Turn the phone on its side, and back.',
    expected: 'The sheet stays on the bottom edge, at the same share of the screen.',
  },
  {
    name: 'screen reader',
    stage: 'list',
    task: 'Turn on VoiceOver or TalkBack first. Swipe through the sheet, then close it.',
    expected: 'Focus starts in the sheet and stays there, then returns to Open.',
  },
];

/** What only a device can confirm, for one platform. */
export function stepsFor(platform: string): Step[] {
  const all = [
    ...ENGINES.flatMap((engine) => ON_EACH_ENGINE.map((step) => ({ ...step, engine }))),
    ...ONCE,
  ];
  return all.filter(({ only = platform }) => only === platform);
}
