import { AxeBuilder } from '@axe-core/playwright';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { compileExport, isBytecode, QUICK_EXPORT, run } from '../hosts/support/index.js';
import { installExample, touchApp } from './support/example.js';
import { eventually, reaches } from './support/lab.js';
import { createFinger, HEIGHT, launch, PHONE } from './support/phone.js';
import { serve } from './support/serve.js';

const BIN = fileURLToPath(new URL('../../bin/create-sheet.js', import.meta.url));

const FOR_IOS = process.env.ALL_SHEETS;

let root, browser, server;

beforeAll(async () => {
  root = await installExample();
  await run(root, 'expo', [...QUICK_EXPORT, '-p', 'web', ...(FOR_IOS ? ['-p', 'ios'] : [])]);
  [browser, server] = await Promise.all([launch(), serve(join(root, 'dist'))]);
  return async () => {
    server.close();
    await browser.close();
  };
}, 900_000);

it('has the sheets that this version generates, with its own edits', async () => {
  const { exitCode, all } = await run(root, 'node', [BIN, 'regenerate', '--check'], {
    reject: false,
  });
  expect(exitCode, all).toBe(0);
});

it('type-checks', async () => {
  const { all } = await run(root, 'tsc', ['--noEmit'], { reject: false });
  expect(all).toBe('');
});

if (FOR_IOS) {
  it('bundles for iOS', async () => {
    expect(isBytecode(await compileExport(root, 'ios'))).toBe(true);
  });
}

describe('with real touches', () => {
  let page, finger, app, errors;
  const firstRow = () => page.getByRole('button', { name: /\d m$/ }).first().textContent();

  async function expectAccessible() {
    await app.restingCentre(app.dialog.getByRole('heading').first());
    const { violations } = await new AxeBuilder({ page }).include('[role=dialog]').analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }

  beforeEach(async () => {
    page = await (await browser.newContext(PHONE)).newPage();
    errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(server.url);
    finger = await createFinger(page);
    app = touchApp(page, finger);
  });

  afterEach(async () => {
    await page.context().close();
    expect(errors).toEqual([]);
  });

  it('filters and sorts through pickers that replace one another', async () => {
    await app.tap('Everywhere');
    await expectAccessible();
    await app.tap('Order', app.dialog);
    await eventually(() =>
      page.locator('[role=dialog]').evaluateAll((all) => all.map((node) => node.ariaLabel)),
    ).toEqual(['Order']);
    await app.tap('Lowest first', app.dialog);
    await eventually(firstRow).toContain('Fuji');
    await app.tap('Everywhere');
    await app.tap('Europe', app.dialog);
    await eventually(firstRow).toContain('Matterhorn');
  });

  it('goes from an action sheet to a confirmation', async () => {
    for (const [answer, first] of [
      ['Cancel', 'Everest'],
      ['Remove', 'K2'],
    ]) {
      await app.tap('Everest');
      await expectAccessible();
      await app.tap('Remove', app.dialog);
      await page.getByText('Remove Everest?').waitFor();
      await expectAccessible();
      await app.tap(answer, app.dialog);
      await app.closed();
      await eventually(firstRow).toContain(first);
    }
  });

  it("gives a sheet on a pushed screen that screen's route", async () => {
    await app.tap('Denali');
    await app.tap('Show details');
    await app.tap('A floating card');
    expect(await app.dialog.textContent()).toContain('6,190 m');
    await eventually(() => app.dialog.evaluate((node) => Number(node.style.opacity))).toBeCloseTo(
      1,
      2,
    );
    await expectAccessible();
  });

  it("follows the app's theme and language", async () => {
    const colour = () => app.dialog.evaluate((node) => getComputedStyle(node).backgroundColor);
    await app.tap('Settings');
    await app.tap('Theme: Automatic');
    expect(await colour()).toBe('rgb(255, 255, 255)');
    await page.emulateMedia({ colorScheme: 'dark' });
    await eventually(colour).toBe('rgb(29, 31, 36)');
    await expectAccessible();
    await app.tap('Light', app.dialog);
    await app.closed();
    await app.tap('Language: English');
    expect(await colour()).toBe('rgb(255, 255, 255)');
    await app.tap('Deutsch');
    await app.tap('Darstellung: Hell');
    expect(await app.dialog.getByRole('button', { name: 'Schließen' }).count()).toBe(1);
  });

  it('asks before a swipe drops what was typed into the form', async () => {
    await app.tap('Gallery');
    await app.tap('A form above the keyboard');
    await page.getByLabel('Name').pressSequentially('Team');
    await expectAccessible();
    await finger.drag(await app.restingCentre(page.getByText('Your details')), 0, 260);
    await app.tap('Discard');
    await app.closed();
  });

  it('searches 10,000 rows', async () => {
    await app.tap('Gallery');
    await app.tap('10,000 rows, several choices');
    await page.getByLabel('Search').pressSequentially('9876');
    await app.tap('Option 9876');
    await eventually(() => app.dialog.getByRole('checkbox', { checked: true }).count()).toBe(1);
    await page.getByLabel('Search').fill('none');
    await page.getByText('Nothing found').waitFor();
    await app.tap('Done');
    await app.closed();
  });

  it('leads through the device check, and ends with a result to paste', async () => {
    await app.tap('Check');
    const heading = (step) => page.getByRole('heading', { name: new RegExp(`^${step} of`) });
    const steps = Number(/of (\d+)/.exec(await heading(1).innerText())[1]);
    for (let index = 0; index < steps; index++) {
      await heading(index + 1).waitFor();
      if (await page.getByText('Tapped 0 times').isVisible()) {
        await app.tap('Tapped 0 times');
        await page.getByText('Tapped 1 times').waitFor();
      } else {
        await app.tap('Open');
        await finger.tap(
          await app.restingCentre(app.dialog.getByRole('button', { name: 'Close' })),
        );
        await app.closed();
      }
      await app.tap(['It works', 'It fails', 'Skip'][index % 3]);
    }

    const result = await page.getByTestId('check-result').innerText();
    expect(result).toMatch(/^react-native 0\.\d+/m);
    expect(result).toContain('- drag (animated): works\n- hand-off (animated): FAILS\n');
    expect(result.match(/^- /gm)).toHaveLength(steps);
  });

  it('sends a message in a chat, and shows older ones on a pull', async () => {
    await app.tap('Gallery');
    await app.tap('A chat');
    const newest = await app.restingCentre(page.getByText('Day 60: all well'));
    await page.getByLabel('Message').pressSequentially('On top');
    await app.tap('Send');
    await reaches(async () => (await app.restingCentre(page.getByText('On top'))).y, newest.y);
    const { y: top } = await app.dialog.boundingBox();
    await finger.drag(await app.restingCentre(page.getByText('Day 57: all well')), 0, 150);
    await eventually(async () => (await page.getByText('On top').boundingBox()).y).toBeGreaterThan(
      newest.y + 100,
    );
    expect((await app.dialog.boundingBox()).y).toBe(top);
  });

  it('raises a tabbed sheet by the list on its second page', async () => {
    await app.tap('Gallery');
    await app.tap('Tabs, each with a list');
    await app.tap('Lowest first', app.dialog);
    const list = page.getByTestId('lowest');
    await reaches(async () => (await list.boundingBox()).x, 20);
    await finger.drag(await app.restingCentre(list.getByRole('button').nth(3)), 0, -300);
    await reaches(async () => (await app.dialog.boundingBox()).y, 0.1 * HEIGHT);
  });

  it('carries a button on the sheet over the map', async () => {
    await app.tap('Map');
    const top = async () => (await app.dialog.boundingBox()).y;
    const gap = async () => {
      const { y, height } = await page.getByRole('button', { name: 'Where am I?' }).boundingBox();
      return (await top()) - y - height;
    };
    await finger.down(await app.restingCentre(page.getByText('Nearby')));
    const peeking = await top();
    await reaches(gap, 16);
    await finger.move(0, -200);
    await reaches(top, peeking - 200);
    await reaches(gap, 16);
    await finger.up();
    await app.tap('Where am I?');
    await reaches(top, peeking);
  });

  it('keeps the peek sheet on its screen, above the tabs', async () => {
    await app.tap('Map');
    await expectAccessible();
    const top = async () => (await app.dialog.boundingBox()).y;
    const peeking = await top();
    await finger.drag(await app.restingCentre(page.getByText('Nearby')), 0, -220);
    await eventually(top).toBeLessThan(0.6 * HEIGHT);
    await page.keyboard.press('Escape');
    await app.tap('Gallery');
    await app.tap('A side menu');
    await expectAccessible();
    await app.tap('Saved');
    await app.tap('Map');
    await app.tap('Parks');
    await reaches(top, peeking);
  });
});
