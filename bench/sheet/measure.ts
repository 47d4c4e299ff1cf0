import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'playwright-core';
import { HEIGHT } from '../../test/browser/support/phone.js';
import { Tab, type Globals } from './Tab.js';

declare const window: Globals;

export const CLOSED_SHEETS = 50;
export const SLOWDOWN = 4;
export const CYCLES = 500;
/** Until the engine has compiled what is hot, the heap grows by that code. */
const WARM_UP_CYCLES = 1000;
const DRAG = { distance: 300, steps: 30, stepMs: 16 };
/** Sheets differ in the height of the handle above the title. */
const TALLEST_HANDLE = 50;

/** A figure counts only if the sheet did the work. */
async function checkShows(tab: Tab, share: number) {
  const top = await tab.titleTop();
  const offset = top - HEIGHT * (1 - share);
  if (!(offset >= -2 && offset <= TALLEST_HANDLE)) {
    throw new Error(`${tab.page.url()} should show ${share * 100}%, but its title is at ${top}.`);
  }
}

export async function timeOpen(tab: Tab) {
  const time = await tab.time(async () => {
    await tab.touch('touchStart', 24);
    await tab.touch('touchEnd');
  });
  await checkShows(tab, 0.5);
  return time;
}

/** Runs in the page. Where the title is after each frame, by the time since the press ended. */
function watchTitle(restsAbove: number) {
  const frames: { ms: number; top: number }[] = [];
  const drawn = new MessageChannel();
  const watched = new Promise<typeof frames>((resolve) =>
    addEventListener(
      'touchend',
      ({ timeStamp }) => {
        // A message that is sent from an animation frame arrives once that frame has been drawn.
        const next = () => requestAnimationFrame(() => drawn.port2.postMessage(null));
        drawn.port1.onmessage = () => {
          const title = document.querySelector('[data-testid="title"]');
          const shows = title?.checkVisibility({ opacityProperty: true });
          const top = title && shows ? title.getBoundingClientRect().top : Infinity;
          frames.push({ ms: performance.now() - timeStamp, top });
          if (top <= restsAbove) resolve(frames);
          else next();
        };
        next();
      },
      true,
    ),
  );
  Object.assign(globalThis, { watched });
}

/** Milliseconds from the end of the press to the first drawn frame that has some of the sheet. */
export async function timeFirstMovement(tab: Tab) {
  await tab.page.evaluate(watchTitle, HEIGHT / 2 + TALLEST_HANDLE);
  await tab.slowDown(SLOWDOWN);
  await tab.touch('touchStart', 24);
  await tab.touch('touchEnd');
  const frames = await tab.page.evaluate<{ ms: number; top: number }[]>('watched');
  await tab.slowDown(1);
  await tab.rest();
  await checkShows(tab, 0.5);
  const handle = (await tab.titleTop()) - HEIGHT / 2;
  return frames.find(({ top }) => top - handle < HEIGHT - 1)?.ms ?? NaN;
}

async function pull(tab: Tab, from: number) {
  await tab.touch('touchStart', from);
  for (let step = 1; step <= DRAG.steps; step++) {
    const y = from - (DRAG.distance * step) / DRAG.steps;
    await Promise.all([tab.touch('touchMove', y), sleep(DRAG.stepMs)]);
  }
}

export async function timeDrag(tab: Tab) {
  const from = (await tab.titleTop()) + 24;
  const time = await tab.time(async () => {
    await pull(tab, from);
    await tab.touch('touchEnd');
  });
  await checkShows(tab, 0.9);
  return time;
}

export async function countDragCommits(tab: Tab) {
  const top = await tab.titleTop();
  const before = await tab.commits();
  await pull(tab, top + 24);
  await tab.rest();
  const held = await tab.commits();
  if (!(top - (await tab.titleTop()) > DRAG.distance * 0.8)) {
    throw new Error(`${tab.page.url()} did not follow the finger.`);
  }
  await tab.touch('touchEnd');
  await tab.rest();
  await checkShows(tab, 0.9);
  const after = await tab.commits();

  return {
    dragging: held.all - before.all,
    settling: after.all - held.all,
    screen: after.screen - before.screen,
  };
}

/** What the closed sheets add to the same screen with none. */
export async function costOfClosed(browser: Browser, url: string) {
  const measure = async (closed: number) => {
    const tab = await Tab.load(browser, url, { closed });
    const { listeners } = await tab.retained();
    const views = await tab.page.evaluate(() => document.querySelectorAll('body *').length);
    await tab.page.close();
    return { listeners, views };
  };
  const [none, many] = [await measure(0), await measure(CLOSED_SHEETS)];
  return { views: many.views - none.views, listeners: many.listeners - none.listeners };
}

/** Runs in the page. Animations play in full, but in a frame or two. */
function hastenClock() {
  const SPEED = 40;
  const [now, date, frame] = [performance.now.bind(performance), Date.now(), requestAnimationFrame];
  performance.now = () => now() * SPEED;
  Date.now = () => date + Math.round(now() * SPEED);
  globalThis.requestAnimationFrame = (callback) => frame((time) => callback(time * SPEED));
  const { animate } = Element.prototype;
  Element.prototype.animate = function (...given) {
    return Object.assign(animate.apply(this, given), { playbackRate: SPEED });
  };
}

/** Runs in the page. */
async function cycle({ count, restsAbove }: { count: number; restsAbove: number }) {
  const top = () => document.querySelector('[data-testid="title"]')?.getBoundingClientRect().top;
  async function until(isDone: () => boolean) {
    for (let frames = 0; !isDone(); frames++) {
      if (frames > 1000) throw new Error('The sheet has stuck.');
      await new Promise(requestAnimationFrame);
    }
  }
  for (let done = 0; done < count; done++) {
    window.controls.open();
    await until(() => (top() ?? Infinity) <= restsAbove);
    window.controls.close();
    await until(() => top() === undefined);
  }
}

export async function growthOverCycles(browser: Browser, url: string) {
  const tab = await Tab.load(browser, url, { plain: true }, hastenClock);
  const restsAbove = HEIGHT / 2 + TALLEST_HANDLE;
  await tab.page.evaluate(cycle, { count: WARM_UP_CYCLES, restsAbove });
  const before = await tab.retained();
  await tab.page.evaluate(cycle, { count: CYCLES, restsAbove });
  const after = await tab.retained();
  await tab.page.close();

  return {
    bytesPerCycle: (after.heap - before.heap) / CYCLES,
    nodes: after.nodes - before.nodes,
    listeners: after.listeners - before.listeners,
  };
}
