// A hash with many rounds takes seconds, which the thread that answers requests cannot spare.
import { serveTasks } from '@podstead/heavy-work';
import { shaCrypt, type CryptParameters } from './sha-crypt.js';

const tasks = {
  crypt: ({ password, ...parameters }: CryptParameters & { password: string }): string =>
    shaCrypt(password, parameters),
};

export type CryptTasks = typeof tasks;

serveTasks(tasks);
