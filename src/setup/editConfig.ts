import { Node, SyntaxKind, type ObjectLiteralExpression, type SourceFile } from 'ts-morph';
import { defaultExportOf, definitionOf, isFunction, parse, returnedBy, unwrap } from './syntax.js';
import { afterTrailingComment, indentAt, quoted, splice, startsLine, styleOf } from './text.js';

export type ConfigChange =
  | { readonly key: string; readonly set: string }
  /** Adds to the end of a list, which is created if need be. */
  | { readonly key: string; readonly append: string }
  /** Puts text after the first `marker` in the key's value. */
  | { readonly key: string; readonly marker: string; readonly insert: string };

/** Follows names and functions to the value that they stand for. */
function valueOf(start: Node | undefined, depth = 0): Node | undefined {
  if (!start || depth > 10) return undefined;
  const node = unwrap(start);
  if (Node.isIdentifier(node)) return valueOf(definitionOf(node.getText(), node), depth + 1);
  if (!isFunction(node)) return node;
  const [only, ...others] = returnedBy(node);
  return others.length === 0 ? valueOf(only, depth + 1) : undefined;
}

function propertyOf(object: ObjectLiteralExpression, key: string) {
  return object
    .getProperties()
    .findLast((each) => !Node.isSpreadAssignment(each) && unquoted(each.getName()) === key);
}

const unquoted = (name: string) => name.replace(/^['"]|['"]$/g, '');

function propertyValue(object: ObjectLiteralExpression, key: string): Node | undefined {
  const property = propertyOf(object, key);
  if (Node.isShorthandPropertyAssignment(property)) return valueOf(property.getNameNode());
  return Node.isPropertyAssignment(property) ? valueOf(property.getInitializer()) : undefined;
}

function configObject(file: SourceFile, key: string | undefined) {
  const top =
    file.getExtension() === '.json'
      ? file.getFirstDescendantByKind(SyntaxKind.ObjectLiteralExpression)
      : valueOf(defaultExportOf(file))?.asKind(SyntaxKind.ObjectLiteralExpression);
  if (!top || !key) return top;
  return propertyValue(top, key)?.asKind(SyntaxKind.ObjectLiteralExpression);
}

/** Adds a last item to an array or object, keeping its layout and its use of trailing commas. */
function addItem(text: string, list: Node, last: Node | undefined, item: string): string {
  if (!last) return splice(text, list.getStart() + 1, list.getStart() + 1, item);
  if (!startsLine(text, last.getStart())) {
    return splice(text, last.getEnd(), last.getEnd(), `, ${item}`);
  }
  const comma = last.getNextSibling()?.asKind(SyntaxKind.CommaToken);
  const lineEnd = afterTrailingComment(text, (comma ?? last).getEnd());
  const line = styleOf(text).eol + indentAt(text, last.getStart()) + item;
  if (comma) return splice(text, lineEnd, lineEnd, `${line},`);
  return splice(splice(text, lineEnd, lineEnd, line), last.getEnd(), last.getEnd(), ',');
}

/** Whether a list is changed after it is written, as by `plugins.push()`. */
function isChangedLater(file: SourceFile, list: Node): boolean {
  const holder = list.getParent();
  const name = Node.hasName(holder ?? list) ? holder?.getFirstChild()?.getText() : undefined;
  return file
    .getDescendantsOfKind(SyntaxKind.PropertyAccessExpression)
    .some((access) => access.getText().endsWith(`${name}.push`));
}

/** The smallest insertion that makes the change, or undefined if the config is too dynamic. */
export function editConfig(
  { path, key }: { readonly path: string; readonly key?: string },
  text: string,
  change: ConfigChange,
): string | undefined {
  const file = parse(path, text);
  const object = file && configObject(file, key);
  if (!file || !object) return undefined;

  const isJson = file.getExtension() === '.json';
  const literal = (value: string) => quoted(value, isJson ? '"' : styleOf(text).quote);
  const existing = propertyOf(object, change.key);
  const properties = object.getProperties();
  // A spread may hold the same key, and only the later of the two would count.
  const spread = properties.findLast(Node.isSpreadAssignment);
  if (spread && spread.getStart() > (existing?.getStart() ?? 0)) return undefined;

  if (!existing) {
    if ('marker' in change) return undefined;
    const value = 'set' in change ? literal(change.set) : `[${literal(change.append)}]`;
    const name = isJson ? literal(change.key) : change.key;
    return addItem(text, object, properties.at(-1), `${name}: ${value}`);
  }

  const value = propertyValue(object, change.key);
  if (!value || 'set' in change) return undefined;
  if ('marker' in change) {
    const found = value.getText().indexOf(change.marker);
    const at = value.getStart() + found + change.marker.length;
    return found === -1 ? undefined : splice(text, at, at, change.insert);
  }
  if (!Node.isArrayLiteralExpression(value) || isChangedLater(file, value)) return undefined;
  return addItem(text, value, value.getElements().at(-1), literal(change.append));
}
