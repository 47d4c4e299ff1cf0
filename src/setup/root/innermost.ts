import { Node } from 'ts-morph';
import { isJsx, tagOf, type Jsx } from './rootElement.js';

const PROVIDES =
  /(Providers?|Context|Gate|RecoilRoot|NavigationContainer|GestureHandlerRootView|StrictMode)$/;

/** Children other than whitespace. */
function childrenOf(node: Node): Node[] {
  if (!Node.isJsxElement(node) && !Node.isJsxFragment(node)) return [];
  return node.getJsxChildren().filter((child) => child.getText().trim() !== '');
}

const isComment = (node: Node) => Node.isJsxExpression(node) && !node.getExpression();

function takesFunction(node: Node): boolean {
  return childrenOf(node).some(
    (child) => Node.isJsxExpression(child) && Node.isArrowFunction(child.getExpression()),
  );
}

function isProvider(node: Node): boolean {
  return PROVIDES.test(tagOf(node)) && childrenOf(node).length > 0 && !takesFunction(node);
}

/** Whether a provider lies at or under `node`, with only plain wrappers on the way. */
export function leadsToProvider(node: Node): boolean {
  if (tagOf(node).endsWith('Modal')) return false;
  return isProvider(node) || childrenOf(node).some(leadsToProvider);
}

/** A status bar or toast host may stay outside. Something that holds sheets may not. */
function mayStayOutside(node: Node): boolean {
  const isLeaf = Node.isJsxSelfClosingElement(node) || Node.isJsxExpression(node);
  return isLeaf && !/Sheet|Navigat|Rout|Stack|Slot|Tabs|Screen\b/.test(node.getText());
}

/** The run of siblings inside the innermost provider: where every provider's context reaches. */
export function innermostContent(element: Jsx): Node[] {
  const children = childrenOf(element);
  const [next, ...others] = children.filter(leadsToProvider);
  const siblings = children.filter((child) => child !== next && !isComment(child));
  if (isJsx(next) && others.length === 0 && siblings.every(mayStayOutside)) {
    return innermostContent(next);
  }
  return isProvider(element) ? children : [element];
}

/** The only child, if it is a component whose own providers may lie further in. */
export function onlyComponent(content: readonly Node[]): string | undefined {
  const [only, ...rest] = content.filter((node) => !isComment(node));
  const isAlone = rest.length === 0 && Node.isJsxSelfClosingElement(only);
  return isAlone && /^[A-Z][\w$]*$/.test(tagOf(only)) ? tagOf(only) : undefined;
}
