import type { Rect } from '../device.js';
import { rectIn } from '../fabric/geometry.js';
import type { View } from '../fabric/View.js';
import type { Native } from '../Native.js';

/** UIKit starts a page sheet this far under the status bar. */
const PAGE_SHEET_GAP = 10;

/**
 * Which of Android's bars a window is drawn behind.
 * ReactModalHostView.kt, updateProperties, for a Modal: `navigationBarTranslucent` came in 0.77.
 */
function barsBehind({ device }: Native, window: View) {
  const isForced = device.apiLevel >= 35 || (device.edgeToEdge && device.reactNative >= 81);
  if (!window.isModal || isForced) return { top: device.edgeToEdge, bottom: device.edgeToEdge };
  const bottom = device.reactNative >= 77 && !!window.get('navigationBarTranslucent');
  return { top: bottom || !!window.get('statusBarTranslucent'), bottom };
}

/** Where the app's root, or a Modal, is on the screen. */
export function windowFrame(native: Native, window: View): Rect {
  const { platform, width, height, statusBar, bottomBar, softInput } = native.device;
  if (platform === 'ios') {
    const y = window.get('presentationStyle') === 'pageSheet' ? statusBar + PAGE_SHEET_GAP : 0;
    return { x: 0, y, width, height: height - y };
  }
  // A Modal always asks for adjustResize (ReactModalHostView.kt, showOrUpdate), but Android
  // resizes no window that has turned `decorFitsSystemWindows` off (WindowUtil.kt, enableEdgeToEdge).
  const behind = barsBehind(native, window);
  const keyboard = window.isModal || softInput === 'resize' ? native.keyboard.height : 0;
  const y = behind.top ? 0 : statusBar;
  const bottom = behind.bottom ? 0 : Math.max(bottomBar, keyboard);
  return { x: 0, y, width, height: height - y - bottom };
}

export function screenRect(native: Native, view: View): Rect {
  const rect = rectIn(view, 'screen');
  return { ...rect, y: rect.y + windowFrame(native, view.window).y };
}

/** RCTDeviceInfo.mm and DeviceInfoModule.kt. Android's window leaves out the bars before 15. */
export function dimensionsOf({ device }: Native) {
  const { platform, width, height, scale, statusBar, bottomBar, edgeToEdge, apiLevel } = device;
  const isWhole = platform === 'ios' || apiLevel >= 35 || (edgeToEdge && device.reactNative >= 81);
  const screen = { width, height, scale, fontScale: 1 };
  return { screen, window: { ...screen, height: height - (isWhole ? 0 : statusBar + bottomBar) } };
}

/** react-native-safe-area-context, SafeAreaUtils.kt, getSafeAreaInsets: the bars over a view. */
export function safeAreaOf(native: Native, view: View) {
  const { height, statusBar, bottomBar } = native.device;
  const frame = view.parent ? screenRect(native, view) : windowFrame(native, view);
  const top = Math.max(0, statusBar - frame.y);
  const bottom = Math.max(0, frame.y + frame.height - (height - bottomBar));
  return { frame, insets: { top, bottom, left: 0, right: 0 } };
}
