import { dismissing } from '../behaviour/dismissing.js';
import { dragging } from '../behaviour/dragging.js';
import { keyboard } from '../behaviour/keyboard.js';
import { lists } from '../behaviour/lists.js';
import { positions } from '../behaviour/positions.js';
import { screen } from '../behaviour/screen.js';
import { stack } from '../behaviour/stack.js';
import { onEachPhone, PAIRWISE } from './support/lab.js';

onEachPhone('positions', positions, PAIRWISE);
onEachPhone('dragging', dragging, PAIRWISE);
onEachPhone('dismissing', dismissing, PAIRWISE);
onEachPhone('lists', lists, PAIRWISE);
onEachPhone('the keyboard', keyboard, PAIRWISE);
onEachPhone('the screen', screen, PAIRWISE);
onEachPhone('the stack', stack, PAIRWISE);
