import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'playwright-core';
import { countCommits, PHONE } from '../../test/browser/support/phone.js';

/** What the app in `app/` reads from and puts on `globalThis`. */
export interface Globals {
  scene: { plain?: boolean; closed?: number };
  commits: number;
  screenCommits: number;
  controls: { open(): void; close(): void };
}
declare const window: Globals;

/** The page is at rest once it has run next to no script for this long. */
const QUIET_MS = 300;
const QUIET_SCRIPT_MS = 0.5;
const MAX_WAITS = 100;

/** One subject, freshly loaded in a browser context of its own. */
export class Tab {
  private constructor(
    readonly page: Page,
    private readonly cdp: CDPSession,
  ) {}

  static async load(browser: Browser, url: string, scene: Globals['scene'], init?: () => void) {
    const page = await browser.newPage(PHONE);
    const tab = new Tab(page, await page.context().newCDPSession(page));
    await page.addInitScript(countCommits);
    await page.addInitScript((given) => void (window.scene = given), scene);
    if (init) await page.addInitScript(init);
    // The thread's own clock leaves out the time that other processes take.
    await tab.cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
    await page.goto(url);
    await page.waitForFunction(() => window.commits > 0);
    await tab.rest();
    return tab;
  }

  async metrics() {
    const { metrics } = await this.cdp.send('Performance.getMetrics');
    const read = (name: string) => metrics.find((metric) => metric.name === name)?.value ?? NaN;
    return {
      script: read('ScriptDuration') * 1000,
      task: read('TaskDuration') * 1000,
      heap: read('JSHeapUsedSize'),
      nodes: read('Nodes'),
      listeners: read('JSEventListeners'),
    };
  }

  /** The metrics with no garbage in them. */
  async retained() {
    await this.rest();
    await this.cdp.send('HeapProfiler.collectGarbage');
    await this.cdp.send('HeapProfiler.collectGarbage');
    return this.metrics();
  }

  /** Watches from outside, since polling in the page would count as its script time. */
  async rest() {
    let before = await this.metrics();
    for (let waits = 0; waits < MAX_WAITS; waits++) {
      await sleep(QUIET_MS);
      const now = await this.metrics();
      if (now.script - before.script < QUIET_SCRIPT_MS) return;
      before = now;
    }
    throw new Error(`${this.page.url()} does not come to rest.`);
  }

  /** Milliseconds from the start of `action` until the page is at rest. */
  async time(action: () => Promise<void>) {
    const before = await this.metrics();
    await action();
    await this.rest();
    const after = await this.metrics();
    return { script: after.script - before.script, task: after.task - before.task };
  }

  async slowDown(rate: number) {
    await this.cdp.send('Emulation.setCPUThrottlingRate', { rate });
  }

  commits() {
    return this.page.evaluate(() => ({ all: window.commits, screen: window.screenCommits }));
  }

  titleTop(): Promise<number> {
    return this.page.evaluate(
      () => document.querySelector('[data-testid="title"]')?.getBoundingClientRect().top ?? NaN,
    );
  }

  async touch(type: 'touchStart' | 'touchMove' | 'touchEnd', y = 0) {
    const touchPoints = type === 'touchEnd' ? [] : [{ x: 150, y }];
    await this.cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
  }
}
