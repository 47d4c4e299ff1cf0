import type { Statement } from '@babel/types';
import { transform } from 'sucrase';
import { applySplices, removal } from '../files/text.js';
import { parseCode, rangeOf } from './syntax.js';

function isOnlyTypes(statement: Statement): boolean {
  if (statement.type === 'ImportDeclaration') return statement.importKind === 'type';
  if ('exportKind' in statement) return statement.exportKind === 'type';
  return ['TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'TSDeclareFunction'].includes(
    statement.type,
  );
}

/** Where the comments that stand directly above a statement begin. */
function startWithComments(source: string, statement: Statement): number {
  let { start } = rangeOf(statement);
  if (statement.type === 'ImportDeclaration') return start;
  for (const comment of statement.leadingComments?.toReversed() ?? []) {
    const range = rangeOf(comment);
    const isOnOwnLine = /(^|\n)[ \t]*$/.test(source.slice(0, range.start));
    if (!isOnOwnLine || /\n\s*\n/.test(source.slice(range.end, start))) break;
    start = range.start;
  }
  return start;
}

/** TypeScript as JavaScript, with its comments and blank lines. The result needs formatting. */
export function stripTypes(source: string, isJsx: boolean): string {
  // Sucrase would leave a type's comment behind, describing nothing.
  const types = parseCode(source, isJsx).program.body.filter(isOnlyTypes);
  const splices = types.map((node) =>
    removal(source, startWithComments(source, node), rangeOf(node).end),
  );

  return transform(applySplices(source, splices).replace(/^\/\/\/ <reference .*\n/gm, ''), {
    transforms: isJsx ? ['typescript', 'jsx'] : ['typescript'],
    jsxRuntime: 'preserve',
    disableESTransforms: true,
  }).code;
}
