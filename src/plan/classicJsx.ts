import { join } from 'node:path';
import { readJson } from '../app/files.js';
import type { Rendered } from '../render/render.js';
import type { Project } from './project.js';

const NAMED_IMPORT = /^import (\{[^}]*\} from 'react';)$/m;

function withReact(file: Rendered): Rendered {
  if (!file.isJsx || !/<\/|\/>/.test(file.source)) return file;
  const source = NAMED_IMPORT.test(file.source)
    ? file.source.replace(NAMED_IMPORT, 'import React, $1')
    : file.source.replace(/^(?=import )/m, "import React from 'react';\n");
  return { ...file, source, isTailored: true };
}

/** Under `"jsx": "react"`, TypeScript wants `React` imported in each file that has JSX. */
export function withReactInScope<Key>(
  { app, config }: Project,
  files: ReadonlyMap<Key, readonly Rendered[]>,
): ReadonlyMap<Key, readonly Rendered[]> {
  const tsconfig = readJson<{ compilerOptions: { jsx?: string } }>(join(app.root, 'tsconfig.json'));
  if (config.language !== 'ts' || tsconfig?.compilerOptions?.jsx !== 'react') return files;
  return new Map([...files].map(([key, each]) => [key, each.map(withReact)]));
}
