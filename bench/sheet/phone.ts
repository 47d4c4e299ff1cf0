import { deviceOf } from '../../test/phone/device.js';
import { Phone } from '../../test/phone/Phone.js';
import { buildLab } from '../../test/phone/support/buildLab.js';
import { followOpening } from '../../test/phone/support/opening.js';
import type { Engine } from './subjects.js';

const CONTENTS = { bottom: { scene: 'plain' }, flat: { scene: 'rows', rows: 1000 } };

async function open(engine: Engine, kind: keyof typeof CONTENTS) {
  const device = deviceOf({ platform: 'android', reactNative: 89 });
  const phone = new Phone(await buildLab('expo59', 'android'), device);
  const sheet = `${engine}-${kind}`;
  phone.evaluate(
    `setUp(${JSON.stringify({ specs: { a: { ...CONTENTS[kind], sheet, counts: true } } })})`,
  );
  phone.settle();
  return followOpening(phone, `${sheet}-sheet`);
}

export async function openOnPhone(engine: Engine) {
  return { plain: await open(engine, 'bottom'), list: await open(engine, 'flat') };
}
