import { expect, it } from '@jest/globals';
import { policySchema } from './policy.js';

const webIds = (length: number) => Array.from({ length }, (_, index) => `https://id.example/${index}`);
const rules = (length: number) => Array.from({ length }, () => ({}));

it.each<[string, number, (count: number) => object]>([
  ['rules that approve', 50, (count) => ({ autoApprove: rules(count) })],
  ['rules that refuse', 50, (count) => ({ autoRefuse: rules(count) })],
  ['approvers', 500, (count) => ({ approvers: webIds(count) })],
  ['purposes', 500, (count) => ({ purposes: webIds(count) })],
  ['requesters in a rule', 500, (count) => ({ autoApprove: [{ requesters: webIds(count) }] })],
])('a policy limits its %s to %i', (_what, limit, make) => {
  const issuesWith = (count: number) => policySchema.safeParse({ container: '', ...make(count) }).error?.issues;
  expect(issuesWith(limit)).toBeUndefined();
  expect(issuesWith(limit + 1)).toMatchObject([{ code: 'too_big', maximum: limit }]);
});
