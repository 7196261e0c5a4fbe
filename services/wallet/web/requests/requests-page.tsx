import { Inbox } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { RequestView } from '../../src/api/api-types.js';
import { withQuery } from '../data/api.js';
import { usePages } from '../data/loading.js';
import type { InSpace } from '../data/space.js';
import { Switch } from '../ui/forms.js';
import { notify } from '../ui/notices.js';
import { Empty, Paged, PageHeader } from '../ui/states.js';
import { RequestCard } from './request-card.js';
import { t } from './texts.js';

function confirmAnswer({ status }: RequestView): void {
  notify(status === 'Granted' ? t.approved : status === 'Denied' ? t.denied : t.recorded);
}

/** A request that arrives goes below those on screen, so it never slides under a click that was meant for another. */
function RequestList({ space, requests }: InSpace & { requests: readonly RequestView[] }): ReactNode {
  const [seen] = useState(() => new Set<string>());
  for (const { uuid } of requests) seen.add(uuid);
  return [...seen].map((uuid) => {
    const request = requests.find((each) => each.uuid === uuid);
    return request && <RequestCard key={uuid} space={space} request={request} onAnswer={confirmAnswer} />;
  });
}

export function RequestsPage({ space }: InSpace): ReactNode {
  const { organization } = space;
  const [state, setState] = useState<keyof typeof t.lists>('pending');
  const requests = usePages<RequestView>(withQuery(`${space.api}/requests`, { state: organization && state }));
  return (
    <>
      <PageHeader title={t.title} lead={organization ? t.organizationLead(organization.displayName) : t.lead}>
        {organization && <Switch options={t.lists} value={state} onChange={setState} />}
      </PageHeader>
      <Paged
        state={requests}
        empty={
          <Empty Icon={Inbox} title={t.empty[state]}>
            {t.emptyHint}
          </Empty>
        }
      >
        {(items) => <RequestList space={space} requests={items} />}
      </Paged>
    </>
  );
}
