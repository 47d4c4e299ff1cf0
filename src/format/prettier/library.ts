// Calls into Prettier. `root` is the app whose Prettier is wanted; ours stands in if it has none.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Prettier from 'prettier';

export type Style = Prettier.Options;

const BABEL_READS = /\.([cm]?[jt]sx?|json)$/;
const MAY_EMBED = /\b(styled|css|keyframes|createGlobalStyle|gql|graphql|html|markdown|md)\b[^]*`/i;

const ours = createRequire(__filename);
const requires = new Map<string | undefined, NodeJS.Require>([[undefined, ours]]);

const versionOf = (require: NodeJS.Require): string => require('prettier/package.json').version;
const requireFrom = (root: string): NodeJS.Require => createRequire(join(root, 'package.json'));

function requireWithPrettier(root = ''): NodeJS.Require {
  try {
    // Prettier 1 and early 2 cannot read today's TypeScript.
    return /^(2\.8|[3-9])\./.test(versionOf(requireFrom(root))) ? requireFrom(root) : ours;
  } catch {
    return ours;
  }
}

function requireFor(root: string | undefined): NodeJS.Require {
  const require = requires.get(root) ?? requireWithPrettier(root);
  requires.set(root, require);
  return require;
}

/** A plugin that is an object cannot leave its process, so a style holds a name in its place. */
const inlinePlugins = new Map<unknown, Prettier.Plugin>();

/** A file's options, and the plugins among them that are not installed. */
export async function resolveConfig(root: string, file: string) {
  const prettier: typeof Prettier = requireFor(root)('prettier');
  const config = await prettier.resolveConfig(file, { editorconfig: true });
  const missing: string[] = [];
  const plugins = (config?.plugins ?? []).flatMap((plugin, index) => {
    if (typeof plugin !== 'string') {
      inlinePlugins.set(`${file}#${index}`, plugin as Prettier.Plugin);
      return `${file}#${index}`;
    }
    try {
      // Prettier looks for plugins from the working folder, which need not be the app.
      return requireFrom(root).resolve(plugin);
    } catch {
      missing.push(plugin);
      return [];
    }
  });
  const style: Style | null = config?.plugins ? { ...config, plugins } : config;
  return { style, missing };
}

export async function format(root: string | undefined, text: string, style: Style) {
  const require = requireFor(root);
  const { parser = 'babel', filepath = '', embeddedLanguageFormatting } = style;
  const plugins = (style.plugins ?? []).map((plugin) => inlinePlugins.get(plugin) ?? plugin);
  const needsAllOfPrettier =
    plugins.length > 0 ||
    !(BABEL_READS.test(filepath) && String(parser).startsWith('babel')) ||
    (embeddedLanguageFormatting !== 'off' && MAY_EMBED.test(text)) ||
    versionOf(require).startsWith('2.');

  // The core and two plugins are CommonJS, and load in a third of the time.
  const prettier: typeof Prettier = require(
    needsAllOfPrettier ? 'prettier' : 'prettier/standalone',
  );
  if (!needsAllOfPrettier)
    plugins.push(require('prettier/plugins/babel'), require('prettier/plugins/estree'));
  return prettier.format(text, { ...style, plugins });
}
