import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from 'vitest';
import { exportLab } from './exportLab.js';
import { countCommits, createFinger, launch, PHONE } from './phone.js';
import { serve } from './serve.js';

const PATIENCE = { timeout: 10_000, interval: 30 };

/** Expo 57 has React Compiler, server rendering and Gesture Handler 2; Expo 59 has Gesture Handler 3. */
export const TARGETS = [
  { host: 'expo57', engine: 'animated' },
  { host: 'expo57', engine: 'reanimated' },
  { host: 'expo59', engine: 'reanimated' },
];
export const ALL_TARGETS = [...TARGETS, { host: 'expo59', engine: 'animated' }];

export function eventually(read) {
  return expect.poll(read, PATIENCE);
}

/** Waits until `read` gives `value`, to within a dp and a half. */
export function reaches(read, value) {
  return eventually(async () => {
    const actual = await read();
    return Math.abs(actual - value) <= 1.5 ? value : actual;
  }).toBe(value);
}

function createLab(page, finger, engine, url) {
  let specs = {};
  let insets;
  const sheetId = (kind) => (/^(re)?animated-/.test(kind) ? kind : `${engine}-${kind}`);
  const part = (name, id) => `${specs[id].sheet}-sheet${name ? `-${name}` : ''}`;
  const render = () => page.evaluate((state) => globalThis.setUp(state), { specs, insets });

  const lab = {
    page,
    finger,
    engine,
    url,
    /** The test id of a part of a mounted sheet. */
    part: (name = '', id = 'a') => part(name, id),
    async mount(kind, spec = {}, id = 'a') {
      specs = { ...specs, [id]: { ...spec, sheet: sheetId(kind) } };
      insets = spec.insets ?? insets;
      await render();
      await page.getByTestId(`open-${id}`).waitFor({ state: 'attached' });
      await page.waitForFunction((key) => globalThis.sheets[key], id);
    },
    async update(changes, id = 'a') {
      specs = { ...specs, [id]: { ...specs[id], ...changes } };
      await render();
    },
    call: (method, argument?, id = 'a') =>
      page.evaluate(
        ([key, name, value]) => void globalThis.sheets[key][name](value),
        [id, method, argument],
      ),
    /** Mounts a sheet, opens it, and waits for it to come to rest. */
    async open(kind, { options, ...spec } = {}, id = 'a') {
      await lab.mount(kind, spec, id);
      await lab.call('open', options, id);
      await lab.logs(`settle ${id} ${options?.index ?? 0}`);
    },
    events: () => page.evaluate(() => globalThis.events),
    /** Waits for an event, and uses it up. */
    async logs(entry) {
      await eventually(lab.events).toContain(entry);
      await page.evaluate(
        (used) => globalThis.events.splice(globalThis.events.indexOf(used), 1),
        entry,
      );
    },
    box: (testId) =>
      page.evaluate(
        (id) => document.querySelector(`[data-testid="${id}"]`)?.getBoundingClientRect().toJSON(),
        testId,
      ),
    async centre(testId) {
      const { x, y, width, height } = await lab.box(testId);
      return { x: x + width / 2, y: y + height / 2 };
    },
    /** How many dp of the sheet are on screen, measured from the edge that it comes from. */
    async visible(id = 'a') {
      const box = await lab.box(part('', id));
      const { width, height } = page.viewportSize();
      const edge = specs[id].sheet.match(/(top|left|right)$/)?.[0] ?? 'bottom';
      return box
        ? { top: box.bottom, left: box.right, right: width - box.left, bottom: height - box.top }[
            edge
          ]
        : 0;
    },
    restsAt: (size, id = 'a') => reaches(() => lab.visible(id), size),
    isGone: (id = 'a') => eventually(() => lab.box(part('', id))).toBeUndefined(),
    offset: (testId = part('scroll', 'a')) =>
      page.getByTestId(testId).evaluate((node) => node.scrollTop),
    /** Whether a tap in the middle of the element would land on it. */
    isExposed: (testId) =>
      page.evaluate((id) => {
        const node = document.querySelector(`[data-testid="${id}"]`);
        const box = node?.getBoundingClientRect();
        const hit = (y) => node.contains(document.elementFromPoint(box.x + box.width / 2, y));
        return !!node && hit(box.top + 2) && hit(box.bottom - 2);
      }, testId),
    /** The opacity of an element and its ancestors together. */
    opacity: (testId) =>
      page.getByTestId(testId).evaluate((node) => {
        let opacity = 1;
        for (let each = node; each; each = each.parentElement) {
          opacity *= Number(getComputedStyle(each).opacity);
        }
        return opacity;
      }),
    focused: () => page.evaluate(() => document.activeElement.dataset.testid),
    /** Lets the page draw a few frames, before a check that something did not happen. */
    frames: (count = 8) =>
      page.evaluate(async (left) => {
        while (left-- > 0) {
          await new Promise(requestAnimationFrame);
        }
      }, count),
  };
  return lab;
}

/** Runs one suite against each host and engine, on a freshly loaded page for each test. */
export function onEachEngine(title, suite, targets = TARGETS) {
  describe.each(targets)(`${title}: $engine in $host`, ({ host, engine }) => {
    const lab = {};
    let browser, page, server, problems;

    beforeAll(async () => {
      [browser, server] = await Promise.all([launch(), exportLab(host).then(serve)]);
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
      Object.assign(lab, createLab(page, lab.finger, engine, server.url));
    });

    afterEach(async () => {
      await lab.finger.up();
      expect(problems.filter((problem) => !problem.includes('404'))).toEqual([]);
    });

    afterAll(async () => {
      server?.close();
      await browser?.close();
    });

    suite(lab);
  });
}
