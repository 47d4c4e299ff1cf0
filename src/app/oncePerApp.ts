import type { App } from './types.js';

/** `read`, run at most once for an app. */
export function oncePerApp<T>(read: (app: App) => T): (app: App) => T {
  const results = new WeakMap<App, T>();
  return (app) => {
    if (!results.has(app)) results.set(app, read(app));
    return results.get(app) as T;
  };
}
