import type { File, Node, Program } from '@babel/types';
import { oncePer } from './oncePer.js';
import { childrenOf } from './syntax.js';

type Tree = Pick<File, 'program'>;

/** One place where a variable or a type is named. */
export interface Mention {
  readonly name: string;
  readonly node: Node;
  readonly parent: Node;
  readonly scope: Scope;
  readonly space: Space;
}

export interface Declaration extends Mention {
  /** `import`, `param`, `const`, `function`, `interface` and so on. */
  readonly kind: string;
  /** The variable's declarator, or else the node that declares it. */
  readonly owner: Node;
}

export interface Reference extends Mention {
  readonly declaration?: Declaration;
}

export interface Scope {
  readonly parent?: Scope;
  readonly isFunction: boolean;
  /** By name. */
  readonly declarations: Map<string, Declaration[]>;
}

/** TypeScript lets a type and a value share a name. */
type Space = 'value' | 'type' | 'both';

export const shareSpace = (a: Mention, b: Mention): boolean =>
  a.space === b.space || a.space === 'both' || b.space === 'both';

const OPENS_SCOPE =
  /^(BlockStatement|For\w*Statement|SwitchStatement|CatchClause|Class(Declaration|Expression)|StaticBlock|TS(ModuleBlock|InterfaceDeclaration|TypeAliasDeclaration|MappedType|ConditionalType|EnumDeclaration))$/;

/** What a node's `id` declares in the scope round it. */
const DECLARES: Readonly<Record<string, readonly [kind: string, space: Space]>> = {
  FunctionDeclaration: ['function', 'value'],
  TSDeclareFunction: ['overload', 'value'],
  ClassDeclaration: ['class', 'both'],
  TSEnumDeclaration: ['enum', 'both'],
  TSModuleDeclaration: ['namespace', 'both'],
  TSImportEqualsDeclaration: ['import', 'both'],
  TSInterfaceDeclaration: ['interface', 'type'],
  TSTypeAliasDeclaration: ['type', 'type'],
};

/** Whether an identifier in this field names a key or a label, and so no variable. */
function isLabel(parent: Node, field: string): boolean {
  if (field === 'key' || field === 'property') return !('computed' in parent && parent.computed);
  if (field === 'right') return parent.type === 'TSQualifiedName';
  if (field === 'name') return parent.type === 'JSXAttribute';
  if (/^(MetaProperty|JSXNamespacedName|PrivateName)$/.test(parent.type)) return true;
  return ['label', 'imported', 'exported', 'qualifier'].includes(field);
}

function spaceOf(parent: Node): Space {
  if (/^TS(TypeReference|ExpressionWithTypeArguments)$/.test(parent.type)) return 'type';
  return /^(TSQualifiedName|Export\w+)$/.test(parent.type) ? 'both' : 'value';
}

export const functionOf = (scope: Scope): Scope =>
  scope.isFunction || !scope.parent ? scope : functionOf(scope.parent);

/** The identifiers that a pattern binds, each with its parent. */
function boundBy(node: Node, parent: Node): [Node, Node][] {
  if (node.type === 'Identifier') return [[node, parent]];
  return childrenOf(node)
    .filter(({ field }) => /^(properties|value|elements|argument|left|parameter)$/.test(field))
    .flatMap(({ child }) => boundBy(child, node));
}

export interface Scopes {
  readonly top: Scope;
  readonly declarations: readonly Declaration[];
  readonly references: readonly Reference[];
  readonly mentionAt: ReadonlyMap<Node, Mention>;
}

function readScopes(program: Program): Scopes {
  const mentionAt = new Map<Node, Mention>();
  const declarations: Declaration[] = [];
  const mentions: Mention[] = [];

  function declare(pattern: Node, owner: Node, scope: Scope, kind: string, space: Space): void {
    const bound = pattern.type === 'TSTypeParameter' ? [[pattern, owner]] : boundBy(pattern, owner);
    for (const [node, parent] of bound as [Node & { name: string }, Node][]) {
      const declaration = { name: node.name, node, parent, owner, scope, kind, space };
      mentionAt.set(node, declaration);
      declarations.push(declaration);
      scope.declarations.set(node.name, [...namesakesIn(scope, node.name), declaration]);
    }
  }

  function declareAll(node: Node, outer: Scope, inner: Scope): void {
    const declares = DECLARES[node.type];
    if ('id' in node && node.id && node.type !== 'VariableDeclarator') {
      if (declares) declare(node.id, node, outer, ...declares);
      else if (/Expression$|^TSEnumMember$/.test(node.type))
        declare(node.id, node, inner, 'own name', 'both');
    }
    if (node.type === 'VariableDeclaration') {
      const scope = node.kind === 'var' ? functionOf(outer) : outer;
      for (const each of node.declarations) declare(each.id, each, scope, node.kind, 'value');
    } else if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) declare(each.local, each, outer, 'import', 'both');
    } else if (node.type === 'CatchClause' && node.param) {
      declare(node.param, node, inner, 'param', 'value');
    } else if (node.type === 'TSTypeParameter') {
      declare(node, node, outer, 'type parameter', 'type');
    }
    if (inner !== outer)
      for (const param of parametersOf(node) ?? []) declare(param, node, inner, 'param', 'value');
  }

  function visit(node: Node, outer: Scope, isFunctionBody = false): void {
    if (node.type === 'ExportNamedDeclaration' && node.source) return;
    const isFunction = parametersOf(node) !== undefined;
    const opens = isFunction || (OPENS_SCOPE.test(node.type) && !isFunctionBody);
    const scope = opens ? { parent: outer, isFunction, declarations: new Map() } : outer;
    declareAll(node, outer, scope);

    for (const { child, field } of childrenOf(node)) {
      if (child.type === 'Identifier' || child.type === 'JSXIdentifier') {
        const isHostTag =
          child.type === 'JSXIdentifier' && field === 'name' && /^[a-z]/.test(child.name);
        const isKeyword = child.name === 'this' || child.name === 'const';
        if (!mentionAt.has(child) && !isLabel(node, field) && !isHostTag && !isKeyword)
          mentions.push({
            name: child.name,
            node: child,
            parent: node,
            scope,
            space: spaceOf(node),
          });
      }
      visit(child, scope, isFunction && field === 'body');
    }
  }

  const top = { isFunction: true, declarations: new Map() };
  visit(program, top);
  for (const mention of mentions) mentionAt.set(mention.node, mention);
  const references = mentions.map((mention) => ({
    ...mention,
    declaration: lookUp(mention.scope, mention.name, (each) => shareSpace(each, mention)),
  }));
  return { top, declarations, references, mentionAt };
}

const scopesIn = oncePer(readScopes);

/** Every declaration of a file, and every reference with the declaration that it reaches. */
export const scopesOf = ({ program }: Tree): Scopes => scopesIn(program);

/** The variable, function, class or import that an identifier names, past types of that name. */
export function valueDeclarationOf(tree: Tree, identifier: Node): Declaration | undefined {
  const mention = scopesOf(tree).mentionAt.get(identifier);
  const isValue = ({ space, kind }: Declaration) => space !== 'type' && kind !== 'namespace';
  return mention && lookUp(mention.scope, mention.name, isValue);
}

function parametersOf(node: Node): readonly Node[] | undefined {
  if (node.type.startsWith('TSTypeParameter')) return undefined;
  if ('params' in node) return node.params;
  return 'parameters' in node ? node.parameters : undefined;
}

export const namesakesIn = (scope: Scope, name: string): readonly Declaration[] =>
  scope.declarations.get(name) ?? [];

function lookUp(
  scope: Scope,
  name: string,
  fits: (declaration: Declaration) => boolean,
): Declaration | undefined {
  const found = namesakesIn(scope, name).findLast(fits);
  return found ?? (scope.parent && lookUp(scope.parent, name, fits));
}
