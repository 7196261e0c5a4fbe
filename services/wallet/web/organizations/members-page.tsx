import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MemberView } from '../../src/api/api-types.js';
import { ROLES, type Role } from '../../src/model/roles.js';
import { change, withQuery } from '../data/api.js';
import { usePages } from '../data/loading.js';
import { webIdFrom, type InSpace } from '../data/space.js';
import { common } from '../language/common.js';
import { FormButton } from '../ui/dialog.js';
import { Checks, Input } from '../ui/forms.js';
import { navigate } from '../ui/navigation.js';
import { PartyLabel } from '../ui/party.js';
import { Paged, PageHeader } from '../ui/states.js';
import { t } from './texts.js';

export function RoleBadges({ roles }: { roles: readonly Role[] }): ReactNode {
  return (
    <span className="badges">
      {roles.map((role) => (
        <span key={role} className="badge">
          {t.roles[role]}
        </span>
      ))}
    </span>
  );
}

function RoleChecks({ roles }: { roles: readonly Role[] }): ReactNode {
  return (
    <Checks label={t.rolesLabel} name="roles" values={ROLES} chosen={roles}>
      {(role) => (
        <span>
          {t.roles[role]} <span className="hint">{t.duties[role]}</span>
        </span>
      )}
    </Checks>
  );
}

function MemberRow({ space, member }: InSpace & { member: MemberView }): ReactNode {
  const { webId, roles } = member;
  const url = `${space.api}/members`;
  const isMe = webId === space.me.webId;
  const removal = isMe ? t.leave : common.remove;
  const remove = async (): Promise<void> => {
    await change('DELETE', withQuery(url, { webId }));
    if (isMe) navigate('/app/organizations');
  };
  return (
    <li className="member row spread">
      <PartyLabel party={member} />
      <div className="row">
        <RoleBadges roles={roles} />
        {space.may('manage') && (
          <FormButton
            label={common.edit}
            button={{ className: 'small quiet' }}
            title={t.rolesLabel}
            submit={common.save}
            onSubmit={(entries) => change('PUT', url, { webId, roles: entries.all('roles') })}
          >
            <PartyLabel party={member} />
            <RoleChecks roles={roles} />
          </FormButton>
        )}
        {(isMe || space.may('manage')) && (
          <FormButton
            label={removal}
            button={{ className: 'small quiet danger' }}
            title={t.confirmRemoval}
            submit={removal}
            isDangerous
            onSubmit={remove}
          >
            <PartyLabel party={member} />
            <p>{t.removalHint}</p>
          </FormButton>
        )}
      </div>
    </li>
  );
}

export function MembersPage({ space }: InSpace): ReactNode {
  const url = `${space.api}/members`;
  const members = usePages<MemberView>(url);
  return (
    <>
      <PageHeader title={t.members} lead={t.membersLead(space.organization?.displayName ?? '')}>
        {space.may('manage') && (
          <FormButton
            label={
              <>
                <Plus />
                {t.addMember}
              </>
            }
            button={{ className: 'primary' }}
            title={t.addMember}
            submit={t.add}
            onSubmit={(entries) =>
              change('PUT', url, { webId: webIdFrom(space, entries.text('who')), roles: entries.all('roles') })
            }
          >
            <Input label={common.person} name="who" required autoCapitalize="none" />
            <RoleChecks roles={['approver']} />
          </FormButton>
        )}
      </PageHeader>
      <Paged state={members} empty={null}>
        {(items) => (
          <ul className="card list">
            {items.map((member) => (
              <MemberRow key={member.webId} space={space} member={member} />
            ))}
          </ul>
        )}
      </Paged>
    </>
  );
}
