import type { ReactNode } from 'react';
import type { RequestView, ReviewView } from '../../src/api/api-types.js';
import type { InSpace } from '../data/space.js';
import { common } from '../language/common.js';
import { formatDate, formatList, formatMoment, formatRelative } from '../language/format.js';
import { PartyLabel } from '../ui/party.js';
import { placeOf } from '../ui/terms.js';
import { t } from './texts.js';

export function ReviewProgress({
  space,
  request,
  review,
}: InSpace & { request: RequestView; review: ReviewView }): ReactNode {
  const { state, reason, requirements, votes, terms, lapsesAt } = review;
  const isNarrower =
    terms &&
    (terms.resources.length < request.resources.length ||
      terms.modes.length < request.modes.length ||
      Date.parse(terms.expiresAt) < Date.parse(request.expiresAt));
  if (state === 'withdrawn' && votes.length === 0) return null;
  return (
    <div className="review stack tight" role="group" aria-label={t.approvals}>
      {requirements.map(({ container, needed, eligible, approvedBy }, index) => (
        <p key={index} className="row">
          {needed > 0 && <progress aria-hidden max={needed} value={approvedBy.length} />}
          <strong>{needed === 0 ? t.automatic : t.progress(Math.min(approvedBy.length, needed), needed)}</strong>
          <bdi className="muted">{placeOf(space, container)}</bdi>
          {eligible.length < needed && <span className="badge warning">{t.tooFewApprovers}</span>}
        </p>
      ))}
      {reason && <strong>{t.reasons[reason]}</strong>}
      {state === 'approved' && votes.length === 0 && <strong>{t.automatic}</strong>}
      {isNarrower && (
        <p className="hint">
          <strong>{state === 'approved' ? t.granted : t.wouldGive}</strong>{' '}
          {formatList(terms.resources.map((url) => placeOf(space, url)))} ·{' '}
          {formatList(terms.modes.map((mode) => common.modes[mode]))} · {t.untilDate(formatDate(terms.expiresAt))}
        </p>
      )}
      {lapsesAt && <p className="hint">{t.lapses(formatRelative(lapsesAt))}</p>}
      {votes.map(({ member, verdict, comment, at, counts }) => (
        <div key={member.webId} className="vote stack tight">
          <div className="row spread">
            <PartyLabel party={member} />
            <p className="hint">
              <span className={counts ? `badge ${verdict === 'approve' ? 'success' : 'error'}` : 'badge warning'}>
                {counts ? t.verdicts[verdict] : t.uncounted}
              </span>{' '}
              {formatMoment(at)}
            </p>
          </div>
          {comment && <q>{comment}</q>}
        </div>
      ))}
    </div>
  );
}
