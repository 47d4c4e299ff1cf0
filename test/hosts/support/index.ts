export { cacheRoot, cached } from './cache.js';
export { copyHost, type Host } from './copyHost.js';
export { installHost } from './installHost.js';
export type { HostName } from './recipes.js';
export { hostEnv, run } from './run.js';
export { chromiumPath, node24Bin } from './tools.js';
