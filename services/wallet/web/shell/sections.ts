import { Activity, Building2, FolderOpen, Inbox, Scale, Settings, Share2, Users, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActivityPage } from '../activity/activity-page.js';
import { AdministrationPage } from '../administration/administration-page.js';
import type { InSpace, Space } from '../data/space.js';
import { FilesPage } from '../files/files-page.js';
import { MembersPage } from '../organizations/members-page.js';
import { OrganizationsPage } from '../organizations/organizations-page.js';
import { PoliciesPage } from '../organizations/policies-page.js';
import { RequestsPage } from '../requests/requests-page.js';
import { SharedPage } from '../sharing/shared-page.js';
import type { t } from './texts.js';

interface Section {
  readonly name: keyof typeof t.sections;
  readonly Icon: LucideIcon;
  readonly Page: (props: InSpace) => ReactNode;
}

export function sectionsOf({ me, organization, may }: Space): Section[] {
  const sections: (Section | false)[] = [
    { name: 'requests', Icon: Inbox, Page: RequestsPage },
    { name: 'shared', Icon: Share2, Page: SharedPage },
    may('manage') && { name: 'files', Icon: FolderOpen, Page: FilesPage },
    may('audit') && { name: 'activity', Icon: Activity, Page: ActivityPage },
    !!organization && { name: 'members', Icon: Users, Page: MembersPage },
    !!organization && { name: 'policies', Icon: Scale, Page: PoliciesPage },
    !organization && { name: 'organizations', Icon: Building2, Page: OrganizationsPage },
    !organization && me.isAdministrator && { name: 'administration', Icon: Settings, Page: AdministrationPage },
  ];
  return sections.filter((section) => section !== false);
}
