import { fileNameHabit } from '../../app/ownFiles.js';
import type { Project } from '../../plan/project.js';
import type { Request } from './request.js';

/** Whether this is the first sheet of an app whose files are in kebab case, and nobody has chosen. */
export function offersKebab({ app, config }: Project, settings: Request['settings']): boolean {
  return !config.exists && settings.fileNames === undefined && fileNameHabit(app) === 'kebab';
}

/** For a run with no questions, which keeps to `pascal`. */
export function kebabHint({ name }: Request): string {
  return `This app names its files in kebab case. To match: create-sheet add ${name.id} --file-names kebab --yes`;
}
