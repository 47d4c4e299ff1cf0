/** The scalar at `keys` in YAML made of nested block mappings, as catalogs and lockfiles are. */
export function yamlValue(text: string, keys: readonly string[]): string | undefined {
  let parents: { indent: number; key: string }[] = [];
  for (const line of text.split(/\r?\n/)) {
    const entry = /^( *)(['"]?)([^'":#]+)\2:\s*(?:&\S+\s+)?(['"]?)(.*?)\4\s*(?:#.*)?$/.exec(line);
    if (!entry) continue;
    const [, spaces = '', , key = '', , value] = entry;
    const indent = spaces.length;
    parents = [...parents.filter((parent) => parent.indent < indent), { indent, key }];
    if (parents.length === keys.length && parents.every((each, at) => each.key === keys[at])) {
      return value;
    }
  }
  return undefined;
}
