import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from 'vitest';
import { createLab, nears } from '../../behaviour/lab.js';
import { runsInThisTier } from '../../tiers.js';
import { exportLab } from './exportLab.js';
import { countCommits, createFinger, launch, PHONE } from './phone.js';
import { serve } from './serve.js';

const PATIENCE = { timeout: 10_000, interval: 30 };

/** Expo 57 has React Compiler, server rendering and Gesture Handler 2; Expo 59 has Gesture Handler 3. */
export const TARGETS = [
  { host: 'expo57', engine: 'animated' },
  { host: 'expo59', engine: 'reanimated' },
];
/** For what depends on the major of Gesture Handler. */
export const PAN_TARGETS = [...TARGETS, { host: 'expo57', engine: 'reanimated' }];

export function eventually(read) {
  return expect.poll(read, PATIENCE);
}

export const reaches = (read, value) => nears(eventually, read, value);

/** What the behaviour suite needs of a screen, done in a page. */
function screenOf(page, finger) {
  const within = (testId, read) => page.getByTestId(testId).evaluate(read);

  return {
    page,
    finger,
    eventually,
    evaluate: (task, argument?) => page.evaluate(task, argument),
    /** React renders in a message's task, which a key or a touch would overtake. */
    rendered: () =>
      page.evaluate(async () => {
        const { port1, port2 } = new MessageChannel();
        port2.postMessage(null);
        await new Promise((resolve) => (port1.onmessage = resolve));
        port1.close();
      }),
    size: () => page.viewportSize(),
    box: (testId) =>
      page.evaluate(
        (id) => document.querySelector(`[data-testid="${id}"]`)?.getBoundingClientRect().toJSON(),
        testId,
      ),
    back: () => page.keyboard.press('Escape'),
    /** Headless Chromium has no on-screen keyboard, so this reports one as a phone's browser does. */
    keyboard: (height, pan = 0) =>
      page.evaluate(
        ([covered, offsetTop]) => {
          Object.defineProperties(visualViewport, {
            height: { value: innerHeight - covered, configurable: true },
            offsetTop: { value: offsetTop, configurable: true },
          });
          visualViewport.dispatchEvent(new Event('resize'));
        },
        [height, pan],
      ),
    type: (text) => page.keyboard.type(text),
    resize: (size) => page.setViewportSize(size),
    rotate() {
      const { width, height } = page.viewportSize();
      return page.setViewportSize({ width: height, height: width });
    },
    async scroll(testId, distance) {
      const { x, y } = await page.getByTestId(testId).boundingBox();
      await page.mouse.move(Math.max(x, 0) + 100, Math.max(y, 0) + 30);
      await page.mouse.wheel(0, distance);
    },
    frames: (count = 8) =>
      page.evaluate(async (left) => {
        while (left-- > 0) {
          await new Promise(requestAnimationFrame);
        }
      }, count),
    /** A busy machine delivers the second tap late, so the page's timers run slow meanwhile. */
    async doubleTap(point) {
      await page.evaluate(() => {
        const start = setTimeout;
        const slow = (task, ms = 0) => start(task, ms > 200 ? 8 * ms : ms);
        Object.assign(globalThis, { setTimeout: slow, usualTimeout: start });
      });
      await finger.tap(point);
      await this.frames(3);
      await finger.tap(point);
      await page.evaluate('void (setTimeout = usualTimeout)');
    },
    async trace(testId, action, moving = testId) {
      const topOf = () => within(moving, (node) => node.getBoundingClientRect().top);
      const before = await topOf();
      await within(testId, (node) => {
        globalThis.tops = [];
        (function record() {
          globalThis.tops.push(node.getBoundingClientRect().top);
          requestAnimationFrame(record);
        })();
      });
      await action();
      await eventually(topOf).not.toBe(before);
      await this.frames(30);
      return page.evaluate('tops');
    },
    hits: (point) =>
      page.evaluate(({ x, y }) => {
        const ids = [];
        for (let node = document.elementFromPoint(x, y); node; node = node.parentElement) {
          ids.push(node.getAttribute('data-testid'));
        }
        return ids;
      }, point),
    count: (pattern) => page.getByTestId(pattern).count(),
    readable: (name) => page.getByRole('button', { name }).count(),
    offset: (testId) => within(testId, (node) => node.scrollLeft + node.scrollTop),
    /** The opacity of an element and its ancestors together. */
    opacity: (testId) =>
      within(testId, (node) => {
        let opacity = 1;
        for (let each = node; each; each = each.parentElement) {
          opacity *= Number(getComputedStyle(each).opacity);
        }
        return opacity;
      }),
    text: (testId) => within(testId, (node) => node.value ?? node.textContent),
    focused: () => page.evaluate(() => document.activeElement.dataset.testid),
    commits: () => page.evaluate('commits'),
  };
}

/** For a suite that depends little on the engine. The phone runs its shared part on both. */
export function onOneEngine(engine, title, suite) {
  const isWanted = (target) => process.env.ALL_SHEETS || target.engine === engine;
  onEachEngine(title, suite, TARGETS.filter(isWanted));
}

/** Runs one suite against each host and engine, on a freshly loaded page for each test. */
export function onEachEngine(title, suite, targets = TARGETS, browserOptions = {}) {
  describe.each(targets.filter(({ host }) => runsInThisTier(host, expect.getState().testPath)))(
    `${title}: $engine in $host`,
    ({ host, engine }) => {
      const lab = { has: () => true };
      let browser, page, server, problems;

      beforeAll(async () => {
        [browser, server] = await Promise.all([
          launch(browserOptions),
          exportLab(host).then(serve),
        ]);
        page = await (await browser.newContext(PHONE)).newPage();
        await page.addInitScript(countCommits);
        page.setDefaultTimeout(30_000);
        page.on('pageerror', (error) => problems.push(error.message));
        page.on(
          'console',
          (message) => /error|warning/.test(message.type()) && problems.push(message.text()),
        );
        lab.finger = await createFinger(page);
      });

      beforeEach(async () => {
        problems = [];
        await page.setViewportSize(PHONE.viewport);
        await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'no-preference' });
        await page.goto(server.url);
        await page.waitForFunction(() => globalThis.setUp);
        Object.assign(lab, createLab(screenOf(page, lab.finger), engine), { url: server.url });
      });

      afterEach(async () => {
        await lab.finger.up();
        const allowed = [/404/, ...lab.allowed];
        expect(problems.filter((text) => !allowed.some((each) => each.test(text)))).toEqual([]);
      });

      afterAll(async () => {
        server?.close();
        await browser?.close();
      });

      suite(lab, { host, engine });
    },
  );
}
