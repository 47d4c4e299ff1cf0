import { positions } from '../behaviour/positions.js';
import { onEachEngine, ALL_TARGETS } from './support/lab.js';

onEachEngine('positions', positions, ALL_TARGETS);
