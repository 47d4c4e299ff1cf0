import { Node, SyntaxKind, type SourceFile } from 'ts-morph';
import type { JsxElement, JsxFragment, JsxSelfClosingElement } from 'ts-morph';
import { defaultExportOf, definitionOf, isFunction, returnedBy, unwrap } from '../syntax.js';

export type Jsx = JsxElement | JsxSelfClosingElement | JsxFragment;

const WAITING = /load|ready|font|hydrat|initiali[sz]|pending|restor|error/i;
const PLACEHOLDER = /Splash|Load|Spinner|ActivityIndicator/;

export function isJsx(node: Node | undefined): node is Jsx {
  return Node.isJsxElement(node) || Node.isJsxSelfClosingElement(node) || Node.isJsxFragment(node);
}

export function tagOf(node: Node): string {
  if (Node.isJsxElement(node)) return node.getOpeningElement().getTagNameNode().getText();
  return Node.isJsxSelfClosingElement(node) ? node.getTagNameNode().getText() : '';
}

/** The function that renders a component, through names and higher-order components. */
function renderFunctions(start: Node | undefined, depth = 0): Node[] {
  if (!start || depth > 10) return [];
  const node = unwrap(start);
  if (isFunction(node)) return [node];
  if (Node.isIdentifier(node))
    return renderFunctions(definitionOf(node.getText(), node), depth + 1);
  if (Node.isClassDeclaration(node) || Node.isClassExpression(node)) {
    const render = node.getMethod('render') ?? node.getProperty('render')?.getInitializer();
    return renderFunctions(render, depth + 1);
  }
  if (!Node.isCallExpression(node)) return [];
  return node.getArguments().flatMap((argument) => renderFunctions(argument, depth + 1));
}

/** One thing that a component may return, and the condition on which it does. */
interface Outcome {
  readonly node: Node;
  readonly condition: string;
}

function outcomesOf(expression: Node, condition: string, depth = 0): Outcome[] {
  const node = unwrap(expression);
  if (Node.isConditionalExpression(node)) {
    return [node.getWhenTrue(), node.getWhenFalse()].flatMap((branch) =>
      outcomesOf(branch, '', depth),
    );
  }
  if (Node.isBinaryExpression(node) && node.getOperatorToken().getText() === '&&') {
    return outcomesOf(node.getRight(), condition, depth);
  }
  const value = Node.isIdentifier(node) && depth < 10 && definitionOf(node.getText(), node);
  const isConstant = value && value.getFirstAncestorByKind(SyntaxKind.VariableStatement);
  if (value && isConstant && isConstant.getDeclarationKind() === 'const') {
    return outcomesOf(value, condition, depth + 1);
  }
  return [{ node, condition }];
}

const isNothing = ({ node }: Outcome) => /^(null|undefined|false|<>\s*<\/>)$/.test(node.getText());

/** A splash screen or spinner, shown for a moment before the app. */
function isPlaceholder({ node, condition }: Outcome): boolean {
  if (/Provider|Navigat/.test(node.getText()) && !PLACEHOLDER.test(node.getText())) return false;
  const tags = [node, ...node.getDescendants()].map(tagOf);
  return WAITING.test(condition) || (tags.some((tag) => PLACEHOLDER.test(tag)) && isSmall(node));
}

function isSmall(node: Node): boolean {
  return node.getDescendantsOfKind(SyntaxKind.JsxSelfClosingElement).length <= 1;
}

/** The one element that a component renders once it has loaded, if there is just one. */
export function rootElement(file: SourceFile, name: string): Jsx | undefined {
  const component = name === 'default' ? defaultExportOf(file) : definitionOf(name, file);
  const [render, ...others] = renderFunctions(component);
  if (!render || others.length > 0) return undefined;

  const outcomes = returnedBy(render)
    .flatMap((expression) => {
      const guard = expression.getFirstAncestorByKind(SyntaxKind.IfStatement);
      const isGuarded = guard
        ?.getThenStatement()
        .containsRange(expression.getPos(), expression.getEnd());
      return outcomesOf(expression, (isGuarded && guard?.getExpression().getText()) || '');
    })
    .filter((outcome) => !isNothing(outcome));
  const [only, ...rest] =
    outcomes.length > 1 ? outcomes.filter((o) => !isPlaceholder(o)) : outcomes;
  return rest.length === 0 && isJsx(only?.node) ? only.node : undefined;
}
