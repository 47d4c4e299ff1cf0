import type { Browser, Page } from 'playwright-core';
import { createFinger, HEIGHT, PHONE, WIDTH } from '../../browser/support/phone.js';

/** For how many frames nothing must change before the scene counts as at rest. */
const STILL_FRAMES = 12;

/** All of a scene that the two implementations must agree on. It runs in the page. */
function read() {
  const { calls, values, refs } = globalThis.lab;
  const find = (id: string) => document.querySelector(`[data-testid="${id}"]`);
  const topOf = (id: string) => {
    const top = find(id)?.getBoundingClientRect().top;
    return top === undefined ? null : Math.min(Math.round(top), innerHeight);
  };
  const shown = ['a', 'b'].filter(find);
  const box = find('a')?.getBoundingClientRect();
  return {
    tops: { a: topOf('a'), b: topOf('b') },
    footer: topOf('footer'),
    firstRow: topOf('row-0'),
    sides: box && [box.left, box.right, refs.isDetached ? box.bottom : 0].map(Math.round),
    index: shown.map((id) => Math.round(values[id].animatedIndex.value * 100) / 100),
    position: shown.map((id) => Math.round(values[id].animatedPosition.value)),
    pressed: !!refs.pressed,
    calls,
  };
}

/** The scenes in one tab. */
export class Stage {
  readonly problems: string[] = [];
  hasDragged = false;
  private key = 0;
  private sheets: Record<string, object | null> = {};

  constructor(
    readonly page: Page,
    readonly finger: Awaited<ReturnType<typeof createFinger>>,
  ) {
    page.on('pageerror', (error) => this.problems.push(error.message));
    page.on('console', (message) => {
      if (/error|warning/.test(message.type())) this.problems.push(message.text());
    });
  }

  static async open(browser: Browser, url: string): Promise<Stage> {
    const page = await (await browser.newContext(PHONE)).newPage();
    const stage = new Stage(page, await createFinger(page));
    await page.goto(url);
    await page.waitForFunction('globalThis.lab?.refs.setScene');
    await page.evaluate(`globalThis.read = ${read}`);
    return stage;
  }

  /** Waits for React's commit, before which the refs are still those of the last scene. */
  private async render(sheets: Record<string, object | null>): Promise<void> {
    this.sheets = sheets;
    await this.page.evaluate(
      (scene) =>
        new Promise((resolve) => {
          lab.refs.onScene = resolve;
          lab.refs.setScene(scene);
        }),
      { key: this.key, sheets },
    );
  }

  async show(sheets: Record<string, object>): Promise<void> {
    this.key++;
    await this.render({});
    await this.rest();
    await this.page.evaluate((next) => {
      Object.assign(lab, { calls: {}, values: {} });
      Object.assign(lab.refs, { pressed: false, isDetached: next.a.detached });
    }, sheets);
    await this.render(sheets);
  }

  /** Starts a new record of calls. */
  async forget(): Promise<void> {
    this.hasDragged = false;
    await this.page.evaluate('lab.calls = {}');
  }

  /** Changes props of the sheet `a`, or with null unmounts it. */
  set(props: object | null): Promise<void> {
    return this.render({ ...this.sheets, a: props && { ...this.sheets.a, ...props } });
  }

  /** Such as `a.snapToIndex(1)`. */
  async call(code: string): Promise<void> {
    await this.page.evaluate(`void lab.refs.${code}`);
  }

  /** Drags the sheet `a`, from `below` dp under its top. */
  async drag(distance: number, below = 12): Promise<void> {
    const { tops } = await this.read();
    this.hasDragged = true;
    await this.finger.down({ x: WIDTH / 2, y: (tops.a ?? HEIGHT) + below });
    await this.finger.move(0, distance, 12);
    // Gesture Handler takes a release's speed from the last moves.
    for (const nudge of [1, -1, 1, -1]) await this.finger.move(nudge, 0, 1);
    await this.finger.up();
  }

  tap(y: number): Promise<void> {
    return this.finger.tap({ x: WIDTH / 2, y });
  }

  read(): Promise<ReturnType<typeof read>> {
    return this.page.evaluate('read()');
  }

  async rest(): Promise<ReturnType<typeof read>> {
    await this.page.evaluate(async (frames) => {
      for (let still = 0, last = ''; still < frames; still++) {
        await new Promise(requestAnimationFrame);
        const now = JSON.stringify(globalThis.read());
        if (now !== last) still = 0;
        last = now;
      }
    }, STILL_FRAMES);
    return this.read();
  }
}
