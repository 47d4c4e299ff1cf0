import { Dimensions, Platform } from 'react-native';

import { dependencies } from '../../package.json';
import type { Step } from './steps';

export type Verdict = 'works' | 'FAILS' | 'skipped';

const LIBRARIES = [
  'expo',
  'react-native',
  'react-native-reanimated',
  'react-native-gesture-handler',
] as const;

export function titleOf({ name, engine }: Step): string {
  return engine ? `${name} (${engine})` : name;
}

/** Plain text for a bug report. */
export function reportOf(steps: Step[], verdicts: Verdict[]): string {
  const { width, height, scale, fontScale } = Dimensions.get('window');
  const model = Platform.OS === 'android' ? `, ${Platform.constants.Model}` : '';

  return [
    'create-sheet device check',
    `${Platform.OS} ${Platform.Version}${model}`,
    `${Math.round(width)} × ${Math.round(height)} dp at ${scale}×, text at ${fontScale}×`,
    ...LIBRARIES.map((name) => `${name} ${dependencies[name]}`),
    '',
    ...steps.map((step, index) => `- ${titleOf(step)}: ${verdicts[index]}`),
  ].join('\n');
}
