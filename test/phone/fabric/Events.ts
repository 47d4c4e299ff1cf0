import type { Native } from '../Native.js';
import type { View } from './View.js';

export const PRIORITY = { default: 0, discrete: 1, continuous: 2, idle: 3 };

/** EventQueueProcessor.cpp, flushEvents: what a user does at one instant is discrete. */
const DISCRETE = /^(Touch(Start|End|Cancel)|Change|Focus|Blur|RequestClose|Accessibility)/;
/** EventEmitter.cpp, dispatchUniqueEvent: the newest of these replaces one that still waits. */
const COALESCED = /^(TouchMove|Scroll)$/;

/** Sends native events to JavaScript. */
export class Events {
  handler: (handle: object | undefined, type: string, payload: object) => void;
  priority = PRIORITY.default;
  /** Reanimated's handlers. They are on the UI thread, so they hear at once. */
  readonly worklets = new Set<{ tags: Set<number>; eventNames: string[]; worklet }>();

  constructor(private readonly native: Native) {}

  emit(view: View, name: string, payload: object = {}): void {
    const { js, device } = this.native;
    // UIManagerBinding.cpp, dispatchEventToJS. Older versions leave JavaScript to read its clock.
    const time = device.reactNative >= 86 ? { timeStamp: js.now } : {};
    const deliver = () => {
      this.priority = DISCRETE.test(name) ? PRIORITY.discrete : PRIORITY.default;
      this.handler(view.handle, `top${name}`, { ...time, ...payload, target: view.tag });
      this.priority = PRIORITY.default;
    };
    if (name.includes('Scroll')) this.emitToWorklets(view, name, payload);
    js.postEvent(deliver, COALESCED.test(name) ? `${name} ${view.tag}` : undefined);
  }

  emitToWorklets(view: View, name: string, payload: object): void {
    const eventName = `on${name}`;
    for (const { tags, eventNames, worklet } of [...this.worklets]) {
      if (tags.has(view.tag) && eventNames.includes(eventName)) worklet({ ...payload, eventName });
    }
  }

  /** An event that belongs to no view. */
  emitGlobal(name: string, payload?: unknown): void {
    const { js } = this.native;
    js.post(() => js.global.emitDeviceEvent(name, payload));
  }
}
