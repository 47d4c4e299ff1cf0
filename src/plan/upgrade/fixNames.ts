import { moduleOf } from '../../code/imports.js';
import { isWithin } from '../../files/paths.js';
import { foldCase } from '../../files/Spelling.js';
import { applySplices, removal, toLf, withLineEndsOf } from '../../files/text.js';
import { wordsIn } from '../files/whereIs.js';
import { resolverOf } from '../imports/appImports.js';
import { importFixer, specifierFixer } from '../imports/fixImports.js';
import { NewPaths } from '../move/NewPaths.js';
import { formatterOf, type FixImports, type Project } from '../project.js';
import { nameListsIn, printNames, type NameList } from './nameLists.js';
import { withNames } from './outline.js';
import { SPLIT, withoutSplitHook } from './publicNames.js';
import type { Group } from './readGroup.js';

/** Gives a function that points a file's imports at the new files, name by name. */
export function nameFixer(project: Project, groups: readonly Group[]): FixImports {
  const { dir } = project.config;
  const resolve = resolverOf(project);
  const gone = groups.flatMap((group) => group.gone);
  const olds = groups.flatMap(({ places }) => places.olds.map((old) => ({ old, places })));
  const redirects = olds.flatMap(({ old, places }) => {
    const home = gone.includes(old) && places.homeOf(old);
    return home ? [[old.at, `${dir}/${home.path}`] as const] : [];
  });
  const fixPaths = importFixer(project, new NewPaths(new Map(redirects)));

  /** Each name of a list as it must be imported now, and from where. */
  async function follow(path: string, list: NameList, text: string) {
    const modules = resolve(path, list.specifier).map(moduleOf);
    const found =
      olds.find(({ old }) => modules.includes(moduleOf(old.at))) ??
      // Where case is ignored, two files of the first release were one.
      olds.find(
        ({ old }) =>
          gone.includes(old) && modules.map(foldCase).includes(foldCase(moduleOf(old.at))),
      );
    if (!found) return [];
    const { old, places } = found;
    const module = modules.find((each) => foldCase(each) === foldCase(moduleOf(old.at)));

    const wanted = list.names.flatMap((name) => {
      const parts = wordsIn([...(SPLIT.get(name.imported)?.values() ?? [])].join());
      const hooks = [...new Set(parts)].filter(
        (hook) => /^use/.test(hook) && text.includes(`${hook}(`),
      );
      const isReplaced = hooks.length > 0 && !text.includes(`${name.local}(`);
      return [
        ...(isReplaced ? [] : [{ name, place: places.exportOf(old, name.imported) }]),
        ...hooks.map((local) => ({ name: { ...name, local }, place: places.declarer(local) })),
      ];
    });
    const followed = wanted.map(async ({ name, place }) => {
      const file = place?.file ?? (gone.includes(old) ? places.homeOf(old) : undefined);
      const target = file ? moduleOf(`${dir}/${file.path}`) : module;
      const moves = new NewPaths(new Map([[`${module}.ts`, `${target}.ts`]]));
      const specifier = await specifierFixer(project, moves)(path, path, list.specifier);
      const now = { ...name, imported: place?.name ?? name.imported };
      return { list, was: name, now, specifier, key: `${list.keyword} ${target}` };
    });
    return Promise.all(followed);
  }

  return async (path, original) => {
    const isOurs = ({ specifier }: NameList): boolean =>
      resolve(path, specifier).some((to) => isWithin(dir, to));
    const text = nameListsIn(original)
      .filter(isOurs)
      .flatMap(({ names }) => names.filter(({ imported }) => SPLIT.has(imported)))
      .reduce((code, { imported }) => withoutSplitHook(path, code, imported), toLf(original));

    const followed = await Promise.all(nameListsIn(text).map((list) => follow(path, list, text)));
    const all = followed.flat();
    const changed = all.filter(
      ({ list, was, now, specifier }) =>
        specifier !== list.specifier || was.imported !== now.imported,
    );
    // A list that gains a name is printed again too, and names from one file stand together.
    const lists = new Set(
      all.filter(({ key }) => changed.some((each) => each.key === key)).map(({ list }) => list),
    );
    const names = all.filter(({ list }) => lists.has(list));

    const splices = [...lists].map((list) => {
      const [quote, semicolon] = [text[list.end - 1], text[list.end] === ';' ? ';' : ''];
      const lines = names.flatMap((first) => {
        const group = names.filter(({ key }) => key === first.key);
        if (first.list !== list || group[0] !== first) return [];
        const unique = new Map(group.map(({ now }) => [now.local, now]));
        return printNames(
          list.keyword,
          [...unique.values()],
          quote + first.specifier + quote + semicolon,
        );
      });
      const [start, end] = [list.start, list.end + semicolon.length];
      const replacement = [...list.comments, ...lines].join('\n');
      return replacement ? { start, end, text: replacement } : removal(text, start, end);
    });
    const renames = changed.filter(({ was }) => was.local === was.imported);
    const fixed = withNames(
      path,
      await fixPaths(path, path, applySplices(text, splices)),
      new Map(renames.map(({ now }) => [now.local, now.imported])),
    );
    if (fixed === toLf(original)) return original;
    return (await formatterOf(project)).keepFormatted(
      path,
      original,
      withLineEndsOf(original, fixed),
    );
  };
}
