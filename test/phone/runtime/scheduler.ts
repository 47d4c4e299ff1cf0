import type { Runtime } from './Runtime.js';

/** RuntimeSchedulerBinding.cpp, on which React schedules its renders. It never has to yield. */
export function createScheduler(js: Runtime) {
  function schedule(task: { callback?: (didTimeout: boolean) => unknown }) {
    js.post(() => {
      const more = task.callback?.(false);
      if (typeof more === 'function') schedule(Object.assign(task, { callback: more }));
    });
    return task;
  }

  return {
    unstable_ImmediatePriority: 1,
    unstable_UserBlockingPriority: 2,
    unstable_NormalPriority: 3,
    unstable_LowPriority: 4,
    unstable_IdlePriority: 5,
    unstable_scheduleCallback: (_priority, callback) => schedule({ callback }),
    unstable_cancelCallback: (task) => (task.callback = undefined),
    unstable_getCurrentPriorityLevel: () => 3,
    unstable_shouldYield: () => false,
    unstable_requestPaint() {},
    unstable_now: () => js.now,
  };
}
