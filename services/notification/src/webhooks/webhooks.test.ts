import { expect, it } from '@jest/globals';
import { aTenant } from '@podstead/testing';
import { backOff } from './dispatcher.js';
import { receiverMistake } from './receiver-url.js';

it('waits four times as long after each failure, up to an hour', () => {
  const seconds = [1, 2, 3, 7, 99].map((failures) => backOff(1000, failures) / 1000);
  expect(seconds).toEqual([1, 4, 16, 3600, 3600]);
});

it('takes a plain http receiver only where the tenant allows it', () => {
  const lenient = aTenant('clinic', { overrides: { webhookRequireHttps: false } });
  expect(receiverMistake(aTenant(), 'http://hook.example/')).toMatch(/https/);
  expect(receiverMistake(aTenant(), 'https://hook.example/')).toBeUndefined();
  expect(receiverMistake(lenient, 'http://hook.example/')).toBeUndefined();
  expect(receiverMistake(lenient, 'https://CLINIC.example:443/pods/mira/inbox/')).toMatch(/this server/);
});
