import { createNativeDom, createUiManager } from '../fabric/uiManager.js';
import type { Native } from '../Native.js';
import { createModules } from './modules.js';
import { createScheduler } from './scheduler.js';

/** What ReactInstance.cpp and its bindings put on the global object before a bundle runs. */
export function installGlobals(native: Native): void {
  const modules = { ...createModules(native), NativeDOMCxx: createNativeDom(native) };

  Object.assign(native.js.global, {
    __DEV__: true,
    RN$Bridgeless: true,
    RN$registerCallableModule() {},
    RN$LegacyInterop_UIManager_getConstants: () => ({}),
    RN$LegacyInterop_UIManager_getConstantsForViewManager: () => ({ Constants: {} }),
    __nativeComponentRegistry__hasComponent: () => true,
    __turboModuleProxy: (name: string) => modules[name] ?? null,
    nativeModuleProxy: modules,
    nativeRuntimeScheduler: createScheduler(native.js),
    nativeFabricUIManager: createUiManager(native),
    // Either of these sends a version of Reanimated down its path for one thread.
    jest: {},
    process: { env: { JEST_WORKER_ID: '1' } },
    workletEventHandlers: native.events.worklets,
  });
}
