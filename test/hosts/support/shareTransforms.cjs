// Preloaded into Jest. Its own cache is keyed by the app's folder and whole config, so each copy of
// a host, and each edit of jest.config.js, would send React Native through Babel again.
// This keeps Babel's output for node_modules in SHARED_TRANSFORMS. The app's files are not kept.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const { join, relative } = require('node:path');

const folder = process.env.SHARED_TRANSFORMS;
const babelJest = require(require.resolve('babel-jest', { paths: [process.cwd()] })).default;
const { createTransformer } = babelJest;
const babelConfig = fs.existsSync('babel.config.js') && fs.readFileSync('babel.config.js', 'utf8');

fs.mkdirSync(folder, { recursive: true });

babelJest.createTransformer = (options) => {
  const transformer = createTransformer(options);
  return {
    ...transformer,
    process(text, path, context) {
      const name = relative(process.cwd(), path);
      if (!name.startsWith('node_modules')) return transformer.process(text, path, context);

      // Outside production, this variable is all that Expo's preset inlines by platform.
      const platform = text.includes('EXPO_OS') && options?.caller?.platform;
      const inputs = JSON.stringify([name, text, babelConfig, platform]);
      const file = join(folder, createHash('sha256').update(inputs).digest('hex'));
      if (fs.existsSync(file)) return JSON.parse(fs.readFileSync(file, 'utf8'));

      const result = transformer.process(text, path, context);
      fs.writeFileSync(`${file}.${process.pid}`, JSON.stringify(result));
      fs.renameSync(`${file}.${process.pid}`, file);
      return result;
    },
  };
};
