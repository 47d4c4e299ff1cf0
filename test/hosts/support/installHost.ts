import { cp, mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { cached } from './cache.js';
import { recipes, type HostName, type Recipe } from './recipes.js';
import { run } from './run.js';
import { QUIET_INSTALL } from './tools.js';

async function unpackTemplate({ spec, folder }: Recipe['template'], cwd: string): Promise<void> {
  const { stdout: tarball } = await execa('npm', ['pack', spec, '--silent'], { cwd });
  await execa('tar', ['-xzf', tarball], { cwd });
  await cp(join(cwd, folder), cwd, { recursive: true });
  await rm(join(cwd, 'package'), { recursive: true });
  await rm(join(cwd, tarball));

  // Templates disguise their dotfiles, which npm would drop.
  for (const name of await readdir(cwd)) {
    if (/^(_[a-z]|gitignore$)/.test(name)) {
      await rename(join(cwd, name), join(cwd, name.replace(/^_?/, '.')));
    }
  }
}

async function applyRecipe(recipe: Recipe, folder: string): Promise<void> {
  const path = join(folder, 'package.json');
  const manifest = JSON.parse(await readFile(path, 'utf8')) as Record<string, unknown>;
  if (recipe.main) manifest.main = recipe.main;
  for (const field of ['dependencies', 'devDependencies'] as const) {
    manifest[field] = {
      ...(recipe.replaceDependencies ? {} : (manifest[field] as object)),
      ...recipe[field],
    };
  }
  await writeFile(path, `${JSON.stringify(manifest, null, 2)}\n`);

  for (const [name, text] of Object.entries(recipe.files ?? {})) {
    const file = join(folder, name);
    await mkdir(dirname(file), { recursive: true });
    await (text === null ? rm(file) : writeFile(file, text));
  }
}

/** Makes the app in an empty folder. */
export async function installRecipe(recipe: Recipe, folder: string): Promise<void> {
  await unpackTemplate(recipe.template, folder);
  await applyRecipe(recipe, folder);
  await run(folder, 'npm', QUIET_INSTALL);
}

/** The cached install of a host. It is shared: to write in it, use `copyHost`. */
export function installHost(name: HostName): Promise<string> {
  return cached(name, recipes[name], (folder) => installRecipe(recipes[name], folder));
}
