import { Building2, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { API, change } from '../data/api.js';
import { spaceOf, type InSpace } from '../data/space.js';
import { FormButton } from '../ui/dialog.js';
import { Input, type Entries } from '../ui/forms.js';
import { Link } from '../ui/navigation.js';
import { PartyLabel } from '../ui/party.js';
import { Empty, PageHeader } from '../ui/states.js';
import { RoleBadges } from './members-page.js';
import { t } from './texts.js';

function create(entries: Entries): Promise<unknown> {
  const body = { name: entries.text('name').toLowerCase(), displayName: entries.text('displayName') };
  return change('POST', `${API}/organizations`, body);
}

export function OrganizationsPage({ space: { me } }: InSpace): ReactNode {
  return (
    <>
      <PageHeader title={t.title} lead={t.lead}>
        <FormButton
          label={
            <>
              <Plus />
              {t.create}
            </>
          }
          button={{ className: 'primary' }}
          title={t.create}
          submit={t.createSubmit}
          onSubmit={create}
        >
          <Input label={t.displayName} name="displayName" required maxLength={100} />
          <Input label={t.name} hint={t.nameHint} name="name" required maxLength={63} autoCapitalize="none" />
        </FormButton>
      </PageHeader>
      {me.organizations.length === 0 && (
        <Empty Icon={Building2} title={t.empty}>
          {t.emptyHint}
        </Empty>
      )}
      {me.organizations.map((organization) => (
        <article key={organization.name} className="card row spread">
          <PartyLabel party={{ webId: organization.webId, name: organization.displayName }} />
          <div className="row">
            <RoleBadges roles={organization.roles} />
            <Link className="button small" href={`${spaceOf(me, organization).pages}/requests`}>
              {t.open} <span className="visually-hidden">{organization.displayName}</span>
            </Link>
          </div>
        </article>
      ))}
    </>
  );
}
