import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Compiles files with a host's own Babel, as Metro would. The output is kept in `folder`. */
export function createTransform(host: string, folder: string): (path: string) => string {
  const require = createRequire(join(host, 'package.json'));
  const worklets = existsSync(join(host, 'node_modules/react-native-worklets'))
    ? 'react-native-worklets/plugin'
    : 'react-native-reanimated/plugin';
  const preset = {
    dev: false,
    enableBabelRuntime: false,
    lazyImportExportTransform: (name: string) => name.startsWith('./') && /animated-/.test(name),
    unstable_transformProfile: 'hermes-stable',
  };
  mkdirSync(folder, { recursive: true });

  function compile(filename: string, text: string): string {
    const isReactNative = /node_modules\/@?react-native\//.test(filename);
    return require('@babel/core').transformSync(text, {
      filename,
      cwd: host,
      babelrc: false,
      configFile: false,
      presets: [[require.resolve('@react-native/babel-preset'), preset]],
      plugins: isReactNative ? [] : [[require.resolve(worklets), { disableSourceMaps: true }]],
    }).code;
  }

  return (path) => {
    const text = readFileSync(path, 'utf8');
    const name = path.slice(path.lastIndexOf('/'));
    const file = join(folder, createHash('sha256').update(name).update(text).digest('hex'));
    if (!existsSync(file)) {
      writeFileSync(`${file}.${process.pid}`, compile(path, text));
      renameSync(`${file}.${process.pid}`, file);
    }
    return readFileSync(file, 'utf8');
  };
}
