export const WIDTH = 390;
export const HEIGHT = 844;
/** The two snap points of most of the lab's bottom sheets. */
export const [LOW, HIGH] = [0.4 * HEIGHT, 0.8 * HEIGHT];

/** Waits until `read` gives `value`, to within a dp and a half. */
export function nears(eventually, read, value) {
  return eventually(async () => {
    const actual = await read();
    return Math.abs(actual - value) <= 1.5 ? value : actual;
  }).toBe(value);
}

/**
 * The words that the behaviour suite speaks, over a `screen`: a page in Chromium, or a headless
 * phone. A screen has `evaluate`, `eventually`, `size` and `box`, which are used here, and these:
 *
 * - `finger`: `down`, `move`, `up`, `tap`, `drag` and `flick`.
 * - `back()`: Escape, Android's Back or VoiceOver's scrub. `keyboard(height)`, `rotate()`,
 *   `resize(size)`.
 * - `scroll(testId, distance)`: with no finger. `frames(count)`: before a check that nothing moved.
 * - `doubleTap(point)`: two taps, up to 250 ms apart.
 * - `trace(testId, action, moving = testId)`: a view's top in each frame in which the action moves one.
 * - `hits(point)`: the test ids under a touch. `count(pattern)`: how many test ids match.
 * - `offset`, `opacity`, `text`, each of a test id; `focused()`, `type(text)`; React's `commits()`.
 * - `readable(label)`: how many buttons of that name a screen reader finds.
 */
export function createLab(screen, engine) {
  let specs = {};
  const allowed = [];
  let insets = screen.insets;
  const sheetId = (kind) => (/^(re)?animated-/.test(kind) ? kind : `${engine}-${kind}`);
  async function render() {
    await screen.evaluate((state) => globalThis.setUp(state), { specs, insets });
    await screen.rendered?.();
  }

  const lab = {
    ...screen,
    engine,
    /** Errors and warnings that this test expects. Any other fails it. */
    allowed,
    allow: (pattern) => allowed.push(pattern),
    /** The test id of a part of a mounted sheet. */
    part: (name = '', id = 'a') => `${specs[id].sheet}-sheet${name ? `-${name}` : ''}`,
    async mount(kind, spec = {}, id = 'a') {
      specs = { ...specs, [id]: { ...spec, sheet: sheetId(kind) } };
      insets = 'insets' in spec ? spec.insets : insets;
      await render();
      await lab.eventually(() => lab.evaluate((key) => key in globalThis.sheets, id)).toBe(true);
    },
    async update(changes, id = 'a') {
      specs = { ...specs, [id]: { ...specs[id], ...changes } };
      await render();
    },
    call: (method, argument?, id = 'a') =>
      lab.evaluate(
        ([key, name, value]) => void globalThis.sheets[key][name](value),
        [id, method, argument],
      ),
    /** Mounts a sheet, opens it, and waits for it to come to rest. */
    async open(kind, { options, ...spec } = {}, id = 'a') {
      await lab.mount(kind, spec, id);
      await lab.call('open', options, id);
      await lab.logs(`settle ${id} ${options?.index ?? 0}`);
      await lab.takesTaps();
    },
    /** Waits until a tap would no longer count as the second of a double tap. */
    takesTaps: () => lab.eventually(() => lab.evaluate('isShielded()')).toBe(false),
    async tap(testId) {
      await lab.takesTaps();
      await lab.finger.tap(await lab.centre(testId));
    },
    events: async () => [...(await lab.evaluate(() => globalThis.events))],
    /** Waits for an event, and uses it up. */
    async logs(entry) {
      await lab.eventually(lab.events).toContain(entry);
      await lab.evaluate(
        (used) => globalThis.events.splice(globalThis.events.indexOf(used), 1),
        entry,
      );
    },
    reaches: (read, value) => nears(screen.eventually, read, value),
    async centre(testId) {
      const { x, y, width, height } = await lab.box(testId);
      return { x: x + width / 2, y: y + height / 2 };
    },
    /** How many dp of the sheet are on screen, measured from the edge that it comes from. */
    async visible(id = 'a') {
      const box = await lab.box(lab.part('', id));
      if (!box) return 0;
      const { width, height } = lab.size();
      const edge = specs[id].sheet.match(/(top|left|right)$/)?.[0] ?? 'bottom';
      const sizes = { top: box.bottom, left: box.right, right: width - box.left };
      return sizes[edge] ?? height - box.top;
    },
    restsAt: (size, id = 'a') => lab.reaches(() => lab.visible(id), size),
    isGone: (id = 'a') => lab.eventually(() => lab.box(lab.part('', id))).toBeUndefined(),
    offset: (testId = lab.part('scroll')) => screen.offset(testId),
    /** Whether taps at the top and the bottom of a view would land on it. */
    async isExposed(testId) {
      const box = await lab.box(testId);
      const isHit = async (y) => (await lab.hits({ x: box.x + box.width / 2, y })).includes(testId);
      return !!box && (await isHit(box.top + 2)) && isHit(box.bottom - 2);
    },
  };
  return lab;
}
