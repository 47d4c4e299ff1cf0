import type * as Yaml from 'js-yaml';

/** Every scalar stays text, so that 4.10 is not 4.1. YAML that is damaged holds nothing. */
export function parseYaml<T>(text: string | undefined): Partial<T> {
  if (!text) return {};
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Loaded on demand, by callers that cannot wait.
  const { load, FAILSAFE_SCHEMA } = require('js-yaml') as typeof Yaml;
  try {
    return load(text, { schema: FAILSAFE_SCHEMA, json: true }) ?? {};
  } catch {
    return {};
  }
}
