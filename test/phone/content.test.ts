import { expect, it } from 'vitest';
import { changes } from '../behaviour/changes.js';
import { content } from '../behaviour/content.js';
import { lifeCycle } from '../behaviour/lifeCycle.js';
import { steps } from '../behaviour/steps.js';
import { onEachPhone } from './support/lab.js';

onEachPhone('content', content);
onEachPhone('changes', changes);
onEachPhone('steps', steps);
onEachPhone('the life cycle', lifeCycle);

onEachPhone('a footer under content that changes', (lab) => {
  // A device may draw any commit, before the layout events that it causes.
  it('is in its place in every commit', async () => {
    await lab.open('content', { chrome: true, height: 450 });
    const { native } = lab.phone;
    const [{ top }, tops] = [lab.box('footer'), []];
    const didLayOut = native.didLayOut.bind(native);
    native.didLayOut = () => [didLayOut(), tops.push(Math.round(lab.box('footer').top - top))];
    await lab.update({ height: 70 });
    lab.phone.settle();
    expect(new Set(tops.map(Math.abs))).toEqual(new Set([0]));
  });
});

onEachPhone(
  'content that spills out of a flex: 1 view',
  (lab) => {
    it('is not taken for a scroller', async () => {
      await lab.open('content', { scene: 'tall', depth: 'flex' });
      lab.scroll(lab.part('scroll'), 2000);
      expect(await lab.isExposed('row-23')).toBe(true);
    });
  },
  ['expo59'],
);
