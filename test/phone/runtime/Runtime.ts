import { format } from 'node:util';
import { constants, createContext, runInContext, Script } from 'node:vm';

export const FRAME_MS = 1000 / 60;

/** Evaluating anything runs the context's microtasks. */
const DRAIN = new Script('');

/** What must be made inside the context, so that its promises use that context's queue. */
const PRELUDE = `(now, report) => {
  globalThis.global = globalThis.window = globalThis.self = globalThis;
  Date.now = () => 1.7e12 + Math.round(now());
  globalThis.queueMicrotask = (task) => void Promise.resolve().then(() => task()).catch(report);
  const immediates = new Set();
  let last = 0;
  globalThis.setImmediate = (task, ...args) => {
    const id = ++last;
    immediates.add(id);
    queueMicrotask(() => immediates.delete(id) && task(...args));
    return id;
  };
  globalThis.clearImmediate = (id) => immediates.delete(id);
}`;

const QUIET = { log() {}, info() {}, assert() {}, trace() {} };

interface Task {
  run: () => void;
  /** Of two neighbours with the same key, only the later runs. */
  key?: string;
  isEvent?: boolean;
}

/** The JavaScript thread: a context of its own, a queue of tasks, and a clock that tests wind. */
export class Runtime {
  readonly global = createContext(constants.DONT_CONTEXTIFY, { microtaskMode: 'afterEvaluate' });
  /** Uncaught errors, and what went to `console.warn` and `console.error`. */
  readonly problems: string[] = [];
  now = 1000;
  /** While it is, tasks wait. */
  isBusy = false;
  /** How many events, timers and callbacks the thread has been woken for. */
  calls = 0;
  private tasks: Task[] = [];
  private timers = new Map<number, { at: number; every?: number; run: () => void }>();
  private animationFrames = new Map<number, (time: number) => void>();
  private lastId = 0;

  constructor() {
    const report = (error) => this.problems.push(error?.stack ?? String(error));
    const complain = (...parts) => this.problems.push(format(...parts));
    const frames = this.animationFrames;
    const addTimer = (run, delay = 0, every?: number) => {
      this.timers.set(++this.lastId, { at: this.now + delay, every, run });
      return this.lastId;
    };
    const requestFrame = (step) => {
      frames.set(++this.lastId, step);
      return this.lastId;
    };

    runInContext(PRELUDE, this.global)(() => this.now, report);
    Object.assign(this.global, {
      console: { ...QUIET, debug: console.log, warn: complain, error: complain },
      ErrorUtils: { reportError: report, reportFatalError: report },
      performance: { now: () => this.now },
      setTimeout: (run, delay, ...args) => addTimer(() => run(...args), delay),
      setInterval: (run, delay) => addTimer(run, delay, delay),
      clearTimeout: (id) => this.timers.delete(id),
      clearInterval: (id) => this.timers.delete(id),
      requestIdleCallback: (run) => addTimer(() => run({ timeRemaining: () => 50 })),
      cancelIdleCallback: (id) => this.timers.delete(id),
      cancelAnimationFrame: (id) => frames.delete(id),
    });
    // Reanimated's path for Jest would put a timer in its place.
    Object.defineProperty(this.global, 'requestAnimationFrame', {
      get: () => requestFrame,
      set() {},
    });
  }

  /** Whether anything is due within `ms`. */
  hasWork(ms: number): boolean {
    const hasTimer = [...this.timers.values()].some(({ at }) => at <= this.now + ms);
    return hasTimer || this.tasks.length + this.animationFrames.size > 0;
  }

  /** The native side never calls JavaScript directly: it queues. */
  post(run: () => void): void {
    this.tasks.push({ run });
  }

  /** EventQueueProcessor.cpp, flushEvents: events that wait together are one task. */
  postEvent(run: () => void, key?: string): void {
    if (key && this.tasks.at(-1)?.key === key) this.tasks.pop();
    this.tasks.push({ run, key, isEvent: true });
  }

  /** Runs `task` and its microtasks now, and gives its result. */
  run<T>(task: () => T): T {
    try {
      return task();
    } finally {
      DRAIN.runInContext(this.global);
    }
  }

  flush(): void {
    for (let turn = 0; !this.isBusy && this.tasks.length > 0; turn++) {
      if (turn > 1000) throw new Error('The JavaScript thread never comes to rest.');
      const end = this.tasks.findIndex(({ isEvent }) => !isEvent);
      const batch = this.tasks.splice(0, end === -1 ? Infinity : Math.max(end, 1));
      this.calls += batch.length;
      this.run(() => batch.forEach(({ run }) => run()));
    }
  }

  /** The thread's share of a frame: the queue, then timers, then animation frames. */
  frame(): void {
    if (this.isBusy) return;
    const steps = [...this.animationFrames];
    for (const [id, { at, every, run }] of [...this.timers].sort(([, a], [, b]) => a.at - b.at)) {
      if (at > this.now) break;
      this.post(() => {
        if (!this.timers.delete(id)) return;
        if (every !== undefined) this.timers.set(id, { at: this.now + every, every, run });
        run();
      });
    }
    for (const [id, step] of steps) {
      this.post(() => this.animationFrames.delete(id) && step(this.now));
    }
    this.flush();
  }
}
