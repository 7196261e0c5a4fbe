import { useState, type ReactNode } from 'react';
import { Switch } from '../ui/forms.js';
import { PageHeader } from '../ui/states.js';
import { Invitations } from './invitations.js';
import { SiteSettings } from './site-settings.js';
import { t } from './texts.js';
import { Users } from './users.js';

const TABS = { users: Users, invitations: Invitations, settings: SiteSettings };

export function AdministrationPage(): ReactNode {
  const [tab, setTab] = useState<keyof typeof TABS>('users');
  const Tab = TABS[tab];
  return (
    <>
      <PageHeader title={t.title} lead={t.lead}>
        <Switch options={t.tabs} value={tab} onChange={setTab} />
      </PageHeader>
      <Tab />
    </>
  );
}
