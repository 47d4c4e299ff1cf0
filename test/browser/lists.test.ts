import { lists } from '../behaviour/lists.js';
import { onEachEngine } from './support/lab.js';

onEachEngine('lists', lists);
