import { serveTasks } from '@podstead/heavy-work';
import { isValid, type Signature } from './signature.js';

const tasks = { check: (signatures: Signature[]): boolean[] => signatures.map(isValid) };

export type SignatureTasks = typeof tasks;

serveTasks(tasks);
