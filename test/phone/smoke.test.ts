import { it } from 'vitest';
import { buildLab } from './support/buildLab.js';
import { Phone } from './Phone.js';
import { deviceOf } from './device.js';
for (const [host, reactNative] of [['expo52',76],['expo59',89]]) for (const platform of ['ios','android']) for (const engine of ['animated','reanimated'])
it(`${host} ${platform} ${engine}`, async () => {
  const script = await buildLab(host, platform);
  const t = performance.now();
  const phone = new Phone(script, deviceOf({platform, reactNative}));
  const t1 = performance.now();
  try {
  phone.evaluate((e) => globalThis.setUp({specs:{a:{sheet:e+'-bottom'}}}), engine); phone.settle();
  phone.finger.tap(phone.centre('open-a')); phone.settle();
  const a = phone.box(engine+'-bottom-sheet')?.y;
  phone.finger.down(phone.centre('block')); phone.finger.move(0,-100);
  console.log(a, phone.box(engine+'-bottom-sheet')?.y, phone.evaluate('events').join(), phone.readable.join(), t1-t, performance.now()-t1);
  } finally { console.log(phone.problems.slice(0,2).map(p=>p.slice(0,900)).join('\n')); }
});
