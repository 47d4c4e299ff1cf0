// The unit tests share their modules, so a hook in one of those would serve only the first file.
import { afterAll } from 'vitest';
import { removeScratchFolders } from './scratch.js';

afterAll(removeScratchFolders);
