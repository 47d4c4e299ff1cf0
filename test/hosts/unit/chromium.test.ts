import { expect, it } from 'vitest';
import { chooseChromium, type Machine } from '../support/chromium.js';

const FROM_APT = '/usr/bin/chromium-headless-shell';
const FROM_PLAYWRIGHT = '/cache/playwright/chrome';
const ENV = {
  PATH: '/bin:/usr/bin',
  HOME: '/Users/me',
  PROGRAMFILES: 'C:\\Program Files',
  LOCALAPPDATA: 'C:\\Users\\me\\AppData\\Local',
};

/** A stand-in for a machine with these files, on which apt and the download work. */
function machineWith(platform: NodeJS.Platform, files: string[]): Machine {
  return {
    platform,
    env: ENV,
    exists: (path) => files.includes(path),
    installWithApt: platform === 'linux' ? async () => void files.push(FROM_APT) : undefined,
    playwrightPath: async () => FROM_PLAYWRIGHT,
    fetchWithPlaywright: async () => files.push(FROM_PLAYWRIGHT),
  };
}

const failing = (message: string) => () => Promise.reject(new Error(message));

it.each([
  ['darwin', '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  ['darwin', '/Users/me/Applications/Chromium.app/Contents/MacOS/Chromium'],
  ['win32', 'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe'],
  ['win32', 'C:\\Users\\me\\AppData\\Local\\Google\\Chrome\\Application\\chrome.exe'],
  ['linux', '/usr/bin/google-chrome-stable'],
  ['linux', FROM_PLAYWRIGHT],
] as const)('on %s takes %s, and installs nothing', async (platform, path) => {
  const files: string[] = [path];
  expect(await chooseChromium(machineWith(platform, files))).toBe(path);
  expect(files).toEqual([path]);
});

it.each([
  ['linux', FROM_APT],
  ['darwin', FROM_PLAYWRIGHT],
  ['win32', FROM_PLAYWRIGHT],
] as const)('on %s with no browser installs %s alone', async (platform, path) => {
  const files: string[] = [];
  expect(await chooseChromium(machineWith(platform, files))).toBe(path);
  expect(files).toEqual([path]);
});

it('turns to Playwright when apt fails, and gives both causes when that fails too', async () => {
  const noRoot = () => ({ ...machineWith('linux', []), installWithApt: failing('no root') });
  expect(await chooseChromium(noRoot())).toBe(FROM_PLAYWRIGHT);

  const offline = { ...noRoot(), fetchWithPlaywright: failing('offline') };
  await expect(chooseChromium(offline)).rejects.toMatchObject({
    message: expect.stringContaining('CHROMIUM_PATH'),
    errors: [{ message: 'no root' }, { message: 'offline' }],
  });
});

it('takes CHROMIUM_PATH first, and no other if that is wrong', async () => {
  const machine = machineWith('linux', [FROM_APT, '/mine']);
  const choose = (path: string) =>
    chooseChromium({ ...machine, env: { ...ENV, CHROMIUM_PATH: path } });
  expect(await choose('/mine')).toBe('/mine');
  await expect(choose('/gone')).rejects.toThrow('/gone');
});
