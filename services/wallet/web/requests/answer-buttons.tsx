import { Check } from 'lucide-react';
import { useState, type MouseEvent, type ReactNode } from 'react';
import type { RequestView } from '../../src/api/api-types.js';
import { change } from '../data/api.js';
import { useAction } from '../data/loading.js';
import type { InSpace } from '../data/space.js';
import { common } from '../language/common.js';
import { FormButton } from '../ui/dialog.js';
import { Checks, Input, type Entries } from '../ui/forms.js';
import { Failure } from '../ui/states.js';
import { ResourceLabel } from '../ui/terms.js';
import { t } from './texts.js';

export interface AnswerProps extends InSpace {
  readonly request: RequestView;
  readonly onAnswer: (answered: RequestView) => void;
}

/** `YYYY-MM-DD` where the reader is. */
function localDay(moment: Date): string {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function narrowingOf(entries: Entries, lastDay: string): object {
  const day = entries.text('lastDay');
  const expiresAt = day < lastDay ? new Date(`${day}T23:59:59`).toISOString() : undefined;
  return { resources: entries.all('resources'), modes: entries.all('modes'), expiresAt };
}

export function AnswerButtons({ space, request, onAnswer }: AnswerProps): ReactNode {
  const { review, requester, uuid } = request;
  const { run, busy, error } = useAction();
  const [comment, setComment] = useState('');
  if (review && !review.mayVote) {
    return <p className="hint">{requester.webId === space.me.webId ? t.ownRequest : t.notYourSay}</p>;
  }

  const answer = async (verdict: 'approve' | 'deny', narrowing: object = {}): Promise<void> => {
    const body = { ...narrowing, comment: comment || undefined };
    onAnswer(await change<RequestView>('POST', `${space.api}/requests/${uuid}/${verdict}`, body));
    setComment('');
  };
  // The second half of a double click could land on the request that has moved into this one's place.
  const onClick = (verdict: 'approve' | 'deny') => (event: MouseEvent) =>
    event.detail < 2 && run(() => answer(verdict));
  const hasApproved = review?.votes.some(({ member, counts }) => counts && member.webId === space.me.webId);
  const { resources, modes, inherit, expiresAt } = review?.terms ?? request;
  const lastDay = localDay(new Date(expiresAt));
  return (
    <div className="answer stack">
      {review && (
        <Input
          label={`${t.comment} (${common.optional})`}
          hint={t.commentHint}
          maxLength={1000}
          value={comment}
          onChange={({ target }) => setComment(target.value)}
        />
      )}
      <Failure error={error} />
      <div className="row">
        {hasApproved && <p className="hint">{t.youApproved}</p>}
        {!hasApproved && resources.length > 0 && (
          <>
            <button className="primary" aria-busy={busy} onClick={onClick('approve')}>
              <Check />
              {t.approve}
            </button>
            <FormButton
              label={t.narrow}
              title={t.narrowTitle}
              submit={t.approve}
              onSubmit={(entries) => answer('approve', narrowingOf(entries, lastDay))}
            >
              <Checks label={t.keptResources} name="resources" values={resources} chosen={resources}>
                {(url) => <ResourceLabel space={space} url={url} inherit={inherit} />}
              </Checks>
              <Checks label={t.keptModes} name="modes" values={modes} chosen={modes}>
                {(mode) => common.modes[mode]}
              </Checks>
              <Input
                label={t.lastDay}
                name="lastDay"
                type="date"
                required
                min={localDay(new Date())}
                max={lastDay}
                defaultValue={lastDay}
              />
            </FormButton>
          </>
        )}
        <button className="quiet danger last" onClick={onClick('deny')}>
          {t.deny}
        </button>
      </div>
    </div>
  );
}
