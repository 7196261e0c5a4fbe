import { serveTasks } from '@podstead/heavy-work';
import { TASKS } from './tasks.js';

serveTasks(TASKS);
