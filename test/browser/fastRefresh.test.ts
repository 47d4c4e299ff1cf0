import { execa } from 'execa';
import { createServer } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { copyWithoutRouter } from '../hosts/support/index.js';
import { hostEnv } from '../hosts/support/run.js';
import { eventually, reaches } from './support/lab.js';
import { createFinger, HEIGHT, launch, PHONE } from './support/phone.js';
import { ENGINES, generate } from './support/sheets.js';

const APP = `import { Text } from 'react-native';
import { GestureHandlerRootView } from 'react-native-gesture-handler';
import { AnimatedBottomSheet, useAnimatedBottomSheet } from './sheets/animated-bottom';
import { SheetProvider } from './sheets/kit/SheetProvider';
import { ReanimatedBottomSheet, useReanimatedBottomSheet } from './sheets/reanimated-bottom';

const log = (entry) => (globalThis.events ??= []).push(entry);

function Owner({ id, Component, sheet }) {
  return (
    <>
      <Text onPress={() => sheet.open().then(() => log('resolve'))}>{id}</Text>
      <Component sheet={sheet} onOpen={() => log('open')} onClose={() => log('close')}>
        <Text>Draft 0</Text>
      </Component>
    </>
  );
}

export default function App() {
  const first = useAnimatedBottomSheet();
  const second = useReanimatedBottomSheet();
  return (
    <GestureHandlerRootView>
      <SheetProvider>
        <Owner id="animated-bottom" Component={AnimatedBottomSheet} sheet={first} />
        <Owner id="reanimated-bottom" Component={ReanimatedBottomSheet} sheet={second} />
      </SheetProvider>
    </GestureHandlerRootView>
  );
}
`;

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

it('stays open through Fast Refresh, follows edited settings, and calls back once', async () => {
  const host = await copyWithoutRouter('expo59', 'refresh');
  await generate(host, '.', { bottom: { snapPoints: [300] } }, ['--no-wire']);
  await host.write('App.tsx', APP);
  const port = await freePort();
  const metro = execa('expo', ['start', '--localhost', '--port', String(port)], {
    cwd: host.root,
    // Under CI, Metro does not watch files. Unless headless, Expo downloads its debugger.
    env: { ...(await hostEnv(host.root)), CI: undefined, EXPO_UNSTABLE_HEADLESS: '1' },
    extendEnv: false,
    reject: false,
  });
  const browser = await launch();
  onTestFinished(async () => {
    metro.kill();
    await Promise.all([metro, browser.close()]);
    await host.remove();
  });

  const page = await browser.newPage(PHONE);
  const finger = await createFinger(page);
  const load = () => page.goto(`http://localhost:${port}`, { timeout: 240_000 }).catch(() => null);
  await expect.poll(load, { timeout: 280_000, interval: 1000 }).not.toBeNull();
  const visible = async () => HEIGHT - (await page.getByRole('dialog').boundingBox()).y;
  const edit = async (path, from, to) =>
    host.write(path, (await host.read(path)).replace(from, to));

  for (const [index, engine] of ENGINES.entries()) {
    await page.getByText(`${engine}-bottom`, { exact: true }).tap();
    await reaches(visible, 300);

    await edit('App.tsx', /Draft \d/, `Draft ${index + 1}`);
    await page.getByText(`Draft ${index + 1}`).waitFor();
    const component = `${engine.replace(/^./, (letter) => letter.toUpperCase())}BottomSheet`;
    await edit(`sheets/${engine}-bottom/${component}.tsx`, '[300]', '[400]');
    await expect.poll(visible, { timeout: 30_000 }).toBeCloseTo(400, 0);

    await finger.drag({ x: 200, y: HEIGHT - 380 }, 0, 300);
    await eventually(() => page.evaluate('events')).toEqual(['open', 'close', 'resolve']);
    await page.evaluate('events = []');
  }
}, 600_000);
