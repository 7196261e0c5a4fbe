import { Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Me, Site } from '../../src/api/api-types.js';
import { API, isSignedOut } from '../data/api.js';
import { useLiveUpdates } from '../data/live.js';
import { useLoad } from '../data/loading.js';
import { spaceOf } from '../data/space.js';
import { useStore } from '../data/store.js';
import { CenteredPage } from '../frame/centered-page.js';
import { AccessRequestPage } from '../requests/access-request-page.js';
import { Link, useAddress } from '../ui/navigation.js';
import { Notices } from '../ui/notices.js';
import { Empty, Loaded, PageHeader } from '../ui/states.js';
import { Layout } from './layout.js';
import { sectionsOf } from './sections.js';
import { t } from './texts.js';
import { Welcome } from './welcome.js';

export function App(): ReactNode {
  const site = useLoad<Site>('/app/site').data;
  const me = useLoad<Me>(`${API}/me`);
  if (useStore(isSignedOut)) return <Welcome site={site} />;
  if (me.data) return <Wallet me={me.data} site={site} />;
  return (
    <CenteredPage site={site}>
      <Loaded state={me}>{() => null}</Loaded>
    </CenteredPage>
  );
}

function Wallet({ me, site }: { me: Me; site: Site | undefined }): ReactNode {
  useLiveUpdates(me.organizations.map(({ name }) => name).join());
  const path = useAddress().pathname.replace(/\/$/, '');
  if (path === '/app/access-request') return <AccessRequestPage me={me} site={site} />;

  const organization = me.organizations.find(({ name }) => `${path}/`.startsWith(`/app/organizations/${name}/`));
  const space = spaceOf(me, organization);
  const name = path.slice(space.pages.length + 1) || 'requests';
  const section = sectionsOf(space).find((each) => each.name === name);
  return (
    <Layout space={space} site={site} current={name}>
      {section ? <section.Page key={path} space={space} /> : <NoPage />}
      <Notices />
    </Layout>
  );
}

function NoPage(): ReactNode {
  return (
    <>
      <PageHeader title={t.noPage} />
      <Empty Icon={Compass} title={t.noPageHint}>
        <Link href="/app/">{t.home}</Link>
      </Empty>
    </>
  );
}
