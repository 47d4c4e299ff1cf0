import { AxeBuilder } from '@axe-core/playwright';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { stepsFor } from '../../example/src/check/steps.js';
import { compileExport, isBytecode, QUICK_EXPORT, run } from '../hosts/support/index.js';
import { installExample, touchApp } from './support/example.js';
import { eventually, reaches } from './support/lab.js';
import { createFinger, HEIGHT, launch, PHONE } from './support/phone.js';
import { serve } from './support/serve.js';

const BIN = fileURLToPath(new URL('../../bin/create-sheet.js', import.meta.url));

let root, browser, server;

beforeAll(async () => {
  root = await installExample();
  await run(root, 'expo', QUICK_EXPORT);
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

it('type-checks, and bundles for iOS and Android', async () => {
  const { all } = await run(root, 'tsc', ['--noEmit'], { reject: false });
  expect(all).toBe('');
  expect((await compileExport(root)).map(isBytecode)).toEqual([true, true]);
});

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
    const steps = stepsFor('web');
    for (const [index, { name, stage }] of steps.entries()) {
      await page
        .getByRole('heading', { name: `${index + 1} of ${steps.length}: ${name}` })
        .waitFor();
      if (stage === 'peek') {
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
    expect(result.match(/^- /gm)).toHaveLength(steps.length);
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
