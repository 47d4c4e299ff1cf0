import type { File, ImportDeclaration, Node } from '@babel/types';

/** One imported name, or an import for its effects alone. */
export interface Binding {
  readonly local: string;
  readonly imported: string;
  readonly source: string;
  readonly isType: boolean;
  readonly declaration: ImportDeclaration;
  readonly node: Node;
}

export const originOf = ({ imported, source }: Binding): string => `${imported} ${source}`;
export const isForEffect = ({ imported }: Binding): boolean => imported === '';

export const importsOf = (file: File): ImportDeclaration[] =>
  file.program.body.filter((node) => node.type === 'ImportDeclaration');

export function bindingsOf(file: File): Map<string, Binding> {
  const bindings = importsOf(file).flatMap((declaration): Binding[] => {
    const source = declaration.source.value;
    const shared = { source, declaration };
    if (declaration.specifiers.length === 0)
      return [{ ...shared, local: `'${source}'`, imported: '', isType: false, node: declaration }];
    return declaration.specifiers.map((node) => {
      const named = node.type === 'ImportSpecifier' ? node : undefined;
      const imported = named?.imported.type === 'Identifier' ? named.imported.name : node.type;
      const isType = declaration.importKind === 'type' || named?.importKind === 'type';
      return { ...shared, local: node.local.name, imported, isType, node };
    });
  });
  return new Map(bindings.map((binding) => [binding.local, binding]));
}

export const isNamed = ({ node }: Binding): boolean => node.type === 'ImportSpecifier';
