import type { Node } from '@babel/types';
import { keyOf, textOf } from '../../code/syntax.js';

export interface Identity {
  readonly name?: string;
  readonly isNameUnique: boolean;
}

const unique = (name: string | undefined): Identity => ({ name, isNameUnique: name !== undefined });
const NAMELESS = unique(undefined);

/** What tells a node from its siblings, whatever it holds. */
export function identityOf(node: Node | null | undefined, text: string): Identity {
  if (!node) return NAMELESS;
  if (keyOf(node) !== undefined) return unique(keyOf(node));

  switch (node.type) {
    case 'VariableDeclaration':
      return identityOf(node.declarations[0], text);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return identityOf(node.declaration, text);
    case 'ExportSpecifier':
      return unique(textOf(text, node.exported));
    case 'ExpressionStatement':
      return identityOf(node.expression, text);
    case 'AwaitExpression':
      return identityOf(node.argument, text);
    case 'ReturnStatement':
      return unique('return');
    case 'RestElement':
      return unique('...');
    case 'SwitchCase':
      return unique(node.test ? textOf(text, node.test) : 'default');
    case 'JSXElement':
      return { name: textOf(text, node.openingElement.name), isNameUnique: false };
    case 'TSTypeReference':
      return { name: textOf(text, node.typeName), isNameUnique: false };
    case 'CallExpression': {
      const callee = /^[\w$.]*/.exec(textOf(text, node.callee))?.[0];
      const [title, body] = node.arguments;
      // A test or a mock is known by its title.
      if (title?.type === 'StringLiteral' && body?.type.endsWith('FunctionExpression'))
        return unique(`"${title.value}"`);
      return { name: callee, isNameUnique: false };
    }
    default:
      return 'id' in node && node.id?.type === 'Identifier' ? unique(node.id.name) : NAMELESS;
  }
}
