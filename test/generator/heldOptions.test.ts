import { expect, it } from 'vitest';
import { parseName } from '../../src/options/name.js';
import { resolveOptions } from '../../src/options/resolve.js';
import { heldOptions } from '../../src/plan/sheets/heldOptions.js';
import { openProject } from '../../src/plan/project.js';
import { renderSheet } from '../../src/render/render.js';
import { stripTypes } from '../../src/code/stripTypes.js';
import { TestApp } from './support/TestApp.js';
import { applyEdits, optionChanges } from './support/usualEdits.js';

const project = openProject({ cwd: TestApp.create().root });
const name = parseName('filter');

function filesWith(answers: object) {
  const options = resolveOptions(answers, project.app);
  const files = renderSheet(name, options, project.app, project.config);
  return { sheet: { name, key: 'filter', answers, options }, files };
}

/** The options that differ from `configured` in a file that was generated with `written`. */
function overridden(configured: object, written: object, edit = (text: string) => text, at = 0) {
  const { sheet, files } = filesWith(configured);
  const held = heldOptions(project, sheet, files[at]!, edit(filesWith(written).files[at]!.source));
  const differing = Object.entries(held).filter(
    ([key, value]) => String(value) !== String(sheet.options[key as keyof typeof held]),
  );
  return Object.fromEntries(differing);
}

it.each(optionChanges.map((change, index) => ({ ...change, isJs: index % 3 === 0 })))(
  'names $key in a component that has missed its change from $from to $to (JavaScript: $isJs)',
  ({ key, from, to, isJs }) => {
    const edit = (text: string) => (isJs ? stripTypes(text, true) : text);
    expect(overridden({ [key]: to }, { [key]: from }, edit)).toEqual({ [key]: from });
  },
);

it('names several, an adapter, a preset, and the engine of a hook', () => {
  const several = { engine: 'reanimated', content: 'scroll-view', detached: true, drag: 'none' };
  expect(overridden({}, several)).toEqual(several);
  expect(overridden({}, { adapter: 'custom' })).toMatchObject({ adapter: 'custom' });
  expect(overridden({ preset: 'confirm' }, {})).toMatchObject({ preset: 'blank' });
  expect(overridden({}, { engine: 'reanimated' }, undefined, 1)).toEqual({ engine: 'reanimated' });
});

it.each<[string, string | RegExp, string, object]>([
  ['a setting that is added', 'overdrag:', 'dismissible: false, overdrag:', { dismissible: false }],
  ['a computed value', "['content']", 'POINTS', {}],
  ['another spelling', "drag: 'anywhere'", "'drag': `anywhere`", {}],
  ['a tuned spring', /stiffness: \d+/, 'stiffness: 1', {}],
  ['a header that is taken out', /.*Header.*/g, '', {}],
  ['a darker backdrop', '<Backdrop', '<Backdrop opacity={0.7}', {}],
  ['a backdrop of their own', /kit\/parts\/Backdrop/, 'Backdrop', {}],
  ['content', '{children}', '<FlatList data={[]} /><BlurView />{children}', {}],
])('reads %s', (_, from, to, expected) => {
  expect(overridden({}, {}, (text) => applyEdits(text, [[from, to]]))).toEqual(expected);
});
