import type { Native } from '../Native.js';
import { dimensionsOf, safeAreaOf } from '../platform/windows.js';

const EMITTER = { addListener() {}, removeListeners() {} };
const withConstants = (read: () => object) => ({ ...EMITTER, getConstants: read });

/** The native modules that an app with sheets asks for. Any other is reported as missing. */
export function createModules(native: Native): Record<string, object> {
  const { device, js } = native;
  const answer = (read: () => unknown) => (reply) => js.post(() => reply(read()));
  const reduceMotion = answer(() => device.reduceMotion);
  const screenReader = answer(() => device.screenReader);

  const common = {
    PlatformConstants: withConstants(() => ({
      // Were it true, Animated would be mocked.
      isTesting: false,
      reactNativeVersion: { major: 0, minor: device.reactNative, patch: 0 },
      Version: device.apiLevel,
      osVersion: '18.0',
      interfaceIdiom: 'phone',
    })),
    DeviceInfo: withConstants(() => ({
      Dimensions: dimensionsOf(native),
      isEdgeToEdge: device.platform === 'android' && device.edgeToEdge,
    })),
    SourceCode: withConstants(() => ({ scriptURL: null })),
    DevSettings: EMITTER,
    I18nManager: withConstants(() => ({ isRTL: device.isRTL, doLeftAndRightSwapInRTL: true })),
    StatusBarManager: withConstants(() => ({ HEIGHT: device.statusBar })),
    Appearance: { ...EMITTER, getColorScheme: () => device.colorScheme },
    // Every flag keeps its default.
    NativeReactNativeFeatureFlagsCxx: new Proxy({}, { get: () => () => undefined }),
    RNCSafeAreaContext: withConstants(() => ({
      initialWindowMetrics: safeAreaOf(native, native.tree.root),
    })),
    RNGestureHandlerModule: native.gestures.module,
  };
  const ios = {
    NativeAnimatedTurboModule: native.animated.module,
    KeyboardObserver: EMITTER,
    ModalManager: EMITTER,
    AccessibilityManager: {
      getCurrentReduceMotionState: reduceMotion,
      getCurrentVoiceOverState: screenReader,
    },
    ActionSheetManager: { showShareActionSheetWithOptions: () => native.modals.presentSystem() },
  };
  const android = {
    NativeAnimatedModule: native.animated.module,
    SoundManager: { playTouchSound() {} },
    DeviceEventManager: { invokeDefaultBackPressHandler: () => (native.hasLeftApp = true) },
    AccessibilityInfo: {
      isReduceMotionEnabled: reduceMotion,
      isTouchExplorationEnabled: screenReader,
    },
    ShareModule: { share: async () => native.modals.presentSystem() ?? {} },
  };
  return { ...common, ...(device.platform === 'ios' ? ios : android) };
}
