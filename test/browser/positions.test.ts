import { positions } from '../behaviour/positions.js';
import { onEachEngine } from './support/lab.js';

onEachEngine('positions', positions);
