import type * as t from '@babel/types';
import { ancestorsOf, descendants, isFunction, nameOf, requiredBy, unwrap } from './ast.js';
import type { Code, Module } from './Sources.js';

/** An export of another module. `*` is the whole of it. */
export interface Imported {
  readonly kind: 'import';
  readonly from: string;
  readonly name: string;
}

/** What a name stands for. A variable has each value that it is given, in the order written. */
export type Binding =
  | Imported
  | { readonly kind: 'values'; readonly values: readonly t.Node[] }
  | { readonly kind: 'parameter' };

function importedAs(declaration: t.ImportDeclaration, name: string): Imported | undefined {
  const specifier = declaration.specifiers.find(({ local }) => local.name === name);
  if (!specifier) return undefined;
  const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
  const imported = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : whole;
  return { kind: 'import', from: declaration.source.value, name: imported ?? whole };
}

function assignments(scope: t.Node, name: string): t.Node[] {
  return descendants(scope).flatMap((node) =>
    node.type === 'AssignmentExpression' && nameOf(node.left) === name ? [node.right] : [],
  );
}

function variable(statement: t.VariableDeclaration, scope: t.Node, name: string) {
  for (const { id, init } of statement.declarations) {
    if (nameOf(id) === name) {
      const later = statement.kind === 'const' ? [] : assignments(scope, name);
      return { kind: 'values', values: [...(init ? [init] : []), ...later] } satisfies Binding;
    }
    const property = (id.type === 'ObjectPattern' ? id.properties : []).find(
      (each) => each.type === 'ObjectProperty' && nameOf(each.value) === name,
    );
    if (property?.type !== 'ObjectProperty') continue;
    const from = init && requiredBy(unwrap(init));
    return (
      from ? { kind: 'import', from, name: nameOf(property.key) ?? name } : { kind: 'parameter' }
    ) satisfies Binding;
  }
  return undefined;
}

function declaredBy(statement: t.Node, scope: t.Node, name: string): Binding | undefined {
  switch (statement.type) {
    case 'ImportDeclaration':
      return importedAs(statement, name);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return statement.declaration ? declaredBy(statement.declaration, scope, name) : undefined;
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return statement.id?.name === name ? { kind: 'values', values: [statement] } : undefined;
    case 'VariableDeclaration':
      return variable(statement, scope, name);
    default:
      return undefined;
  }
}

function declaredIn(scope: t.Node, name: string): Binding | undefined {
  if (isFunction(scope)) {
    const names = scope.params.flatMap((parameter) => descendants(parameter)).map(nameOf);
    return names.includes(name) ? { kind: 'parameter' } : undefined;
  }
  if (scope.type !== 'Program' && scope.type !== 'BlockStatement') return undefined;
  for (const statement of scope.body) {
    const binding = declaredBy(statement, scope, name);
    if (binding) return binding;
  }
  return undefined;
}

/** What `name` means at a place in the code. */
export function bindingOf(name: string, { module, node }: Code): Binding | undefined {
  for (const scope of [...ancestorsOf(module.program, node), module.program]) {
    const binding = declaredIn(scope, name);
    if (binding) return binding;
  }
  return undefined;
}

function commonJsExport({ expression }: t.ExpressionStatement, name: string, text: string) {
  if (expression.type !== 'AssignmentExpression') return undefined;
  const target = text.slice(expression.left.start ?? 0, expression.left.end ?? 0);
  const exported = /^(?:module\.)?exports(?:\.(\w+))?$/.exec(target);
  return exported && (exported[1] ?? 'default') === name ? expression.right : undefined;
}

function namedExport(statement: t.ExportNamedDeclaration, program: t.Program, name: string) {
  if (statement.declaration) return declaredBy(statement.declaration, program, name);
  const specifier = statement.specifiers.find(({ exported }) => nameOf(exported) === name);
  if (!specifier) return undefined;
  const whole = specifier.type === 'ExportDefaultSpecifier' ? 'default' : '*';
  const local = specifier.type === 'ExportSpecifier' ? specifier.local.name : whole;
  return statement.source
    ? ({ kind: 'import', from: statement.source.value, name: local } satisfies Binding)
    : declaredIn(program, local);
}

/** Where a module's export comes from: one place, or else each `export *` that may hold it. */
export function exportOf({ program, text }: Module, name: string): Binding[] {
  for (const statement of program.body) {
    if (statement.type === 'ExportNamedDeclaration') {
      const binding = namedExport(statement, program, name);
      if (binding) return [binding];
    }
    const value =
      statement.type === 'ExpressionStatement'
        ? commonJsExport(statement, name, text)
        : statement.type === 'ExportDefaultDeclaration' &&
          name === 'default' &&
          statement.declaration;
    if (value) return [{ kind: 'values', values: [value] }];
  }
  return program.body.flatMap((statement) =>
    statement.type === 'ExportAllDeclaration' && name !== 'default'
      ? [{ kind: 'import', from: statement.source.value, name }]
      : [],
  );
}
