import { serveTasks } from '@podstead/heavy-work';
import { shareTermDefinitions } from './context-copies.js';
import { operations } from './operations.js';

shareTermDefinitions();
serveTasks(operations);
