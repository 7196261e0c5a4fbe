import type { ReactNode } from 'react';
import type { RequestView } from '../../src/api/api-types.js';
import type { InSpace } from '../data/space.js';
import { formatDate, formatMoment, formatRelative, purposeLabel } from '../language/format.js';
import { PartyLabel } from '../ui/party.js';
import { Fact, ModeBadges, Purposes, ResourceLabel } from '../ui/terms.js';
import { AnswerButtons, type AnswerProps } from './answer-buttons.js';
import { ReviewProgress } from './review-progress.js';
import { t } from './texts.js';

function Asked({ space, request }: InSpace & { request: RequestView }): ReactNode {
  const { resources, inherit, modes, purposes, expiresAt } = request;
  const customFields = Object.entries(request.customFields);
  return (
    <dl className="facts">
      <Fact label={t.what}>
        {resources.map((url) => (
          <ResourceLabel key={url} space={space} url={url} inherit={inherit} />
        ))}
        {resources.length === 0 && t.nothingNamed}
      </Fact>
      <Fact label={t.modes}>
        <ModeBadges modes={modes} />
      </Fact>
      <Fact label={t.why}>
        {purposes.length > 0 ? <Purposes purposes={purposes} /> : <span className="muted">{t.noPurpose}</span>}
      </Fact>
      <Fact label={t.until}>
        <p>
          {formatDate(expiresAt)} <span className="muted">({formatRelative(expiresAt)})</span>
        </p>
      </Fact>
      {customFields.length > 0 && (
        <Fact label={t.details}>
          {customFields.map(([name, value]) => (
            <p key={name}>
              <bdi className="muted">{purposeLabel(name)}</bdi> <bdi>{String(value)}</bdi>
            </p>
          ))}
        </Fact>
      )}
    </dl>
  );
}

export function RequestCard(props: AnswerProps): ReactNode {
  const { space, request } = props;
  const statuses: Readonly<Record<string, string>> = t.statuses;
  const { requester, status, issuedAt, review } = request;
  return (
    <article className="card stack" aria-label={t.from(requester.webId)}>
      <div className="row spread">
        <PartyLabel party={requester} />
        {status === 'Pending' ? (
          <time className="hint" dateTime={issuedAt} title={formatMoment(issuedAt)}>
            {formatRelative(issuedAt)}
          </time>
        ) : (
          <span className={status === 'Granted' ? 'badge success' : 'badge'}>{statuses[status]}</span>
        )}
      </div>
      <Asked space={space} request={request} />
      {review && <ReviewProgress space={space} request={request} review={review} />}
      {status === 'Pending' && <AnswerButtons {...props} />}
    </article>
  );
}
