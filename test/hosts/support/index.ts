export { compileExport, isBytecode, QUICK_EXPORT } from './bundle.js';
export { cacheRoot, cached } from './cache.js';
export { copyHost, type Host } from './copyHost.js';
export { installHost } from './installHost.js';
export { asOneFile, expectJestPasses } from './jest.js';
export { recipes, type HostName } from './recipes.js';
export { hostEnv, run } from './run.js';
export { fingerprint } from './sources.js';
export { chromiumPath, node24Bin } from './tools.js';
