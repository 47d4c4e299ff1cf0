const STRING_OR_MARK = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`|[()[\]{},]/g;

/** The items of the list or object that `text` starts with, and the length of it all. */
export function listAt(text: string): { items: string[]; length: number } {
  const items: string[] = [];
  let [depth, start] = [0, 1];
  for (const { 0: mark, index } of text.matchAll(STRING_OR_MARK)) {
    if ('([{'.includes(mark)) depth += 1;
    if (')]}'.includes(mark)) depth -= 1;
    if (depth > 1 || (depth === 1 && mark !== ',')) continue;
    items.push(text.slice(start, index).trim());
    start = index + 1;
    if (depth === 0) break;
  }
  return { items: items.filter(Boolean), length: start };
}
