import type { Phone } from '../Phone.js';

const LONGEST_FRAMES = 120;

/**
 * Presses the lab's button and follows the sheet until it rests. Gives the commits from the end of
 * the press to the first frame that shows the sheet, and the calls into JavaScript in each later one.
 */
export function followOpening(phone: Phone, surface: string) {
  const top = () => phone.box(surface)?.top ?? phone.device.height;
  phone.finger.down(phone.centre('open-a'));
  phone.frames(4);
  const before = phone.commits;
  phone.finger.lift();

  let commits = phone.commits - before;
  for (let frame = 0; top() >= phone.device.height; frame++) {
    if (frame > LONGEST_FRAMES) throw new Error(`${surface} does not open.`);
    commits = phone.commits - before;
    phone.frames();
  }

  const calls: number[] = [];
  for (let last = NaN; top() !== last;) {
    const called = phone.calls;
    last = top();
    phone.frames();
    if (top() !== last) calls.push(phone.calls - called);
  }
  return { commits, calls };
}
