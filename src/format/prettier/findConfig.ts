import { dirname, join } from 'node:path';
import { namesIn, readText } from '../../app/files.js';
import type { Style } from './library.js';

const CONFIG_NAME =
  /^(\.prettierrc(\.(json5?|ya?ml|toml))?|(\.prettierrc|prettier\.config)\.[cm]?[jt]s)$/;
/** A config can also be one string, which names a module. */
const STARTS_AS_OBJECT = /^(\s|#.*\n|\/\/.*\n|---)*([{[]|["']?[\w$]+["']?\s*[:=]|$)/;

/** What Prettier would find from a folder upwards. */
export interface FoundConfig {
  readonly file?: string;
  /** Reading it, or formatting with it, may run the app's code. */
  readonly runsCode?: boolean;
  /** Its options, if they are plain JSON and the same for every file. */
  readonly style?: Style;
  readonly hasEditorConfig?: boolean;
}

function parsed(text: string): Style | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function configText(folder: string, name: string): string | undefined {
  if (!CONFIG_NAME.test(name) && !/^package\.(json|yaml)$/.test(name)) return undefined;
  const text = readText(join(folder, name));
  if (name === 'package.json') return JSON.stringify(parsed(text ?? '')?.prettier || undefined);
  return name === 'package.yaml' ? /^prettier:([^]*)/m.exec(text ?? '')?.[1] : text;
}

function configIn(folder: string): FoundConfig {
  const names = namesIn(folder);
  const editorConfig = names.includes('.editorconfig') && { hasEditorConfig: true };
  const [config, ...others] = names.flatMap((name) => {
    const text = configText(folder, name);
    return text === undefined ? [] : { file: join(folder, name), text };
  });
  if (!config) return { ...editorConfig };

  const { file, text } = config;
  const isData = !/\.[cm]?[jt]s$/.test(file) && STARTS_AS_OBJECT.test(text);
  // Which of several counts depends on Prettier's version, so they are left to it.
  const runsCode = others.length > 0 || !isData || /plugin|parser/.test(text);
  const style = runsCode || text.includes('overrides') ? undefined : parsed(text);
  return { ...editorConfig, file, runsCode, style };
}

/** Looks without Prettier, whose own search costs more to load than most runs spend formatting. */
export function findConfig(folder: string, known: Map<string, FoundConfig>): FoundConfig {
  const above = () => (dirname(folder) === folder ? {} : findConfig(dirname(folder), known));
  const found = known.get(folder) ?? { ...above(), ...configIn(folder) };
  known.set(folder, found);
  return found;
}
