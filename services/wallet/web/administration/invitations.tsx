import type { Invitation } from '@podstead/service-contracts';
import { Mail, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { API, change } from '../data/api.js';
import { usePages } from '../data/loading.js';
import { common } from '../language/common.js';
import { formatDate } from '../language/format.js';
import { FormButton } from '../ui/dialog.js';
import { Input, type Entries } from '../ui/forms.js';
import { Empty, Paged } from '../ui/states.js';
import { t } from './texts.js';

const INVITATIONS = `${API}/administration/invitations`;

export function Invitations(): ReactNode {
  const invitations = usePages<Invitation>(INVITATIONS);
  const [link, setLink] = useState<string>();
  const invite = async (entries: Entries): Promise<void> => {
    const body = { note: entries.text('note'), days: Number(entries.text('days')) };
    setLink((await change<{ url: string }>('POST', INVITATIONS, body)).url);
  };
  return (
    <>
      <div>
        <FormButton
          label={
            <>
              <Plus />
              {t.invite}
            </>
          }
          button={{ className: 'primary' }}
          title={t.invite}
          submit={t.createLink}
          onSubmit={invite}
        >
          <Input label={`${t.note} (${common.optional})`} hint={t.noteHint} name="note" />
          <Input label={t.days} name="days" type="number" required min={1} defaultValue={7} />
        </FormButton>
      </div>
      {link && (
        <div className="card" role="status">
          <Input label={t.link} hint={t.linkHint} value={link} readOnly onFocus={({ target }) => target.select()} />
        </div>
      )}
      <Paged
        state={invitations}
        empty={
          <Empty Icon={Mail} title={t.noInvitations}>
            {t.noInvitationsHint}
          </Empty>
        }
      >
        {(items) => (
          <ul className="card list">
            {items.map(({ id, note, expiresAt }) => (
              <li key={id} className="entry">
                <div>
                  <p>{note || t.untitled}</p>
                  <p className="hint">{t.expires(formatDate(expiresAt))}</p>
                </div>
                <FormButton
                  label={t.withdraw}
                  button={{ className: 'small quiet danger' }}
                  title={t.confirmWithdrawal}
                  submit={t.withdraw}
                  isDangerous
                  onSubmit={() => change('DELETE', `${INVITATIONS}/${encodeURIComponent(id)}`)}
                />
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </>
  );
}
