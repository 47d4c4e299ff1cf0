import { changes } from '../behaviour/changes.js';
import { onEachEngine } from './support/lab.js';

onEachEngine('changes', changes);
