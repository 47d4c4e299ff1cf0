import { join } from 'node:path';
import type { BrowserContext } from 'playwright-core';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { launch, PHONE } from '../browser/support/phone.js';
import { serve } from '../browser/support/serve.js';
import type { Host } from '../hosts/support/index.js';
import { stackSuite } from './stack.suite.js';
import { createApp } from './support/app.js';
import { Screen } from './support/Screen.js';
import { surfacesSuite } from './surfaces.suite.js';

let host: Host;

beforeAll(async () => {
  host = await createApp();
  return () => (process.env.KEEP_HOSTS ? undefined : host.remove());
});

describe('with the real packages', () => {
  it.each([
    ['tsc', '--noEmit'],
    ['eslint', '--max-warnings=0 src/sheets src/FilterAdapter.tsx'],
    ['jest', '--testPathIgnorePatterns sheets/plain sheets/filter'],
  ])('the generated files pass %s', async (command, flags) => {
    const { exitCode, all } = await host.run(command, flags.split(' '), { reject: false });

    expect(exitCode, all).toBe(0);
  });
});

describe('in Chromium', () => {
  const screen = new Screen();
  let context: BrowserContext;

  beforeAll(async () => {
    await host.run('expo', ['export', '--platform', 'web', '--no-minify']);
    const [browser, server] = await Promise.all([launch(), serve(join(host.root, 'dist'))]);
    context = await browser.newContext(PHONE);
    screen.url = server.url;
    return async () => {
      server.close();
      await browser.close();
    };
  });

  beforeEach(async () => {
    const problems: string[] = [];
    screen.page = await context.newPage();
    screen.page.on('pageerror', (error) => problems.push(error.message));
    screen.page.on('console', (message) => {
      if (/error|warning/.test(message.type())) problems.push(message.text());
    });
    await screen.visit();
    return async () => {
      await screen.page.close();
      expect(problems).toEqual([]);
    };
  });

  surfacesSuite(screen);
  stackSuite(screen);
});
