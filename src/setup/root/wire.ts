import { Node, type SourceFile } from 'ts-morph';
import { importPath } from '../../app/importPath.js';
import type { App } from '../../app/types.js';
import type { Edits } from '../chore.js';
import { GESTURE_HANDLER } from '../../app/packageNames.js';
import { defaultExportOf, parse } from '../syntax.js';
import { splice, styleOf } from '../text.js';
import { innermostContent, leadsToProvider, onlyComponent } from './innermost.js';
import { importsIn, origins, type Binding } from './modules.js';
import { rootElement, type Jsx } from './rootElement.js';
import { addImport, freeName, wrap } from './wrap.js';
import { GESTURE_ROOT, PROVIDER } from './wrappers.js';

interface Component {
  readonly path: string;
  readonly text: string;
  readonly element: Jsx;
}

/** Turns a layout that is only `export default Stack` into a component that renders it. */
function withOwnComponent(text: string, file: SourceFile): string | undefined {
  const exported = defaultExportOf(file);
  const statement = exported?.getParent();
  const name = exported?.getText();
  const isNavigator = importsIn(text).some(
    ({ local, from }) => local === name && /^expo-router(\/|$)/.test(from),
  );
  if (!isNavigator || !Node.isExportAssignment(statement)) return undefined;

  const { eol, indent } = styleOf(text);
  const semicolon = statement.getText().endsWith(';') ? ';' : '';
  const lines = [
    'export default function RootLayout() {',
    `${indent}return <${name} />${semicolon}`,
    '}',
  ];
  return splice(text, statement.getStart(), statement.getEnd(), lines.join(eol));
}

function readComponent({ path, name }: Binding, text = ''): Component | undefined {
  const file = parse(path, text);
  if (!file) return undefined;
  const element = rootElement(file, name);
  if (element) return { path, text, element };
  const expanded = name === 'default' ? withOwnComponent(text, file) : undefined;
  return expanded ? readComponent({ path, name }, expanded) : undefined;
}

/** Follows `<Providers />` and the like for as long as more providers lie inside. */
function innermostComponent(app: App, edits: Edits, outer: Component, depth = 0): Component {
  const name = onlyComponent(innermostContent(outer.element));
  const [origin, ...others] = name ? origins(app, { path: outer.path, name }) : [];
  const inner = origin && others.length === 0 && readComponent(origin, edits.read(origin.path));
  if (!inner || depth >= 2 || !leadsToProvider(inner.element)) return outer;
  return innermostComponent(app, edits, inner, depth + 1);
}

function wrapIn(edits: Edits, component: Component, nodes: Node[], name: string, from: string) {
  const { path, text, element } = component;
  const local = freeName(element.getSourceFile(), name, from);
  const wrapped = wrap(text, nodes, local);
  const file = parse(path, wrapped);
  if (!file) return false;
  const after = addImport(wrapped, file, { name, local, from, isPackage: name === GESTURE_ROOT });
  return edits.write(path, after, name);
}

export async function wireProvider(app: App, edits: Edits, root: Binding, target: string) {
  const outer = readComponent(root, edits.read(root.path));
  if (!outer) return false;
  const component = innermostComponent(app, edits, outer);
  const from = await importPath(app, component.path, target);
  return wrapIn(edits, component, innermostContent(component.element), PROVIDER, from);
}

export function wireGestureRoot(edits: Edits, root: Binding): boolean {
  const component = readComponent(root, edits.read(root.path));
  return (
    !!component && wrapIn(edits, component, [component.element], GESTURE_ROOT, GESTURE_HANDLER)
  );
}
