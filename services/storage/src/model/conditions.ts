import { listsEtag, listsTag, timeOf } from '@podstead/http-headers';
import { Problem } from '@podstead/problems';
import type { IncomingHttpHeaders } from 'node:http';

export type Conditions = Pick<
  IncomingHttpHeaders,
  'if-match' | 'if-none-match' | 'if-modified-since' | 'if-unmodified-since'
>;

export interface State {
  readonly revision: string;
  readonly modifiedAt?: Date | undefined;
}

/** The stored form has the bare revision. Each other representation adds its subtype after a dot. */
export function etagOf(revision: string, convertedTo?: string): string {
  return convertedTo ? `"${revision}.${convertedTo.replace(/^.*\/|\W/g, '')}"` : `"${revision}"`;
}

/** Nothing if either date is missing or unreadable, in which case the condition is ignored. */
function changedSince(header: string | undefined, modifiedAt: Date | undefined): boolean | undefined {
  const since = timeOf(header);
  return modifiedAt && since !== undefined ? Math.floor(modifiedAt.getTime() / 1000) * 1000 > since : undefined;
}

const failed = (detail: string): Problem => new Problem('precondition-failed', detail);

function checkUnchanged(conditions: Conditions, state: State | undefined): void {
  const { 'if-match': ifMatch, 'if-unmodified-since': since } = conditions;
  const holds =
    ifMatch === undefined
      ? changedSince(since, state?.modifiedAt) !== true
      : state && listsTag(ifMatch, 'strong', (tag) => tag.split('.')[0] === state.revision);
  if (!holds) throw failed(state ? 'The resource has changed since you read it.' : 'The resource does not exist.');
}

/** RFC 9110 §13.2.2. Our choice: a write accepts the tag of any current representation. */
export function checkWriteConditions(conditions: Conditions, state: State | undefined): void {
  checkUnchanged(conditions, state);
  const ifNoneMatch = conditions['if-none-match'];
  if (state && listsTag(ifNoneMatch, 'weak', (tag) => tag.split('.')[0] === state.revision)) {
    throw failed('The resource already exists.');
  }
}

/** Whether the answer to a read is 304. */
export function isNotModified(conditions: Conditions, state: State, etag: string): boolean {
  checkUnchanged(conditions, state);
  const ifNoneMatch = conditions['if-none-match'];
  if (ifNoneMatch !== undefined) return listsEtag(ifNoneMatch, 'weak', [etag]);
  return changedSince(conditions['if-modified-since'], state.modifiedAt) === false;
}
