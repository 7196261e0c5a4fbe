import type { WebId } from '@podstead/identifiers';
import type { DenialReason, Vote } from './assessment.js';
import type { Terms } from './terms.js';

/** All that is needed to issue the answer, so that it can be issued again after a crash and still be one. */
interface Answering {
  readonly answerUuid: string;
  readonly clientId: string | undefined;
}

export type Decision =
  | ({ readonly state: 'approved'; readonly terms: Terms } & Answering)
  | ({ readonly state: 'denied'; readonly reason: DenialReason } & Answering)
  /** The request was cancelled, or expired, before it could be answered. */
  | { readonly state: 'withdrawn' };

export interface CastVote extends Vote {
  readonly comment: string | null;
  readonly castAt: Date;
  readonly counts: boolean;
}

/** An organization's handling of one access request. */
export interface Review {
  /** The request's UUID. */
  readonly request: string;
  readonly requester: WebId;
  readonly receivedAt: Date;
  readonly decision: Decision | null;
  readonly decidedAt: Date | null;
  readonly answer: string | null;
  readonly votes: readonly CastVote[];
}
