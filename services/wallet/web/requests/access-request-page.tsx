import { CornerUpLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Me, RequestView, Site } from '../../src/api/api-types.js';
import { ApiError, get } from '../data/api.js';
import { useLoad } from '../data/loading.js';
import { spaceOf, type Space } from '../data/space.js';
import { CenteredPage } from '../frame/centered-page.js';
import { SignOut } from '../frame/sign-out.js';
import { Address } from '../ui/address.js';
import { useAddress } from '../ui/navigation.js';
import { Loaded, PageHeader } from '../ui/states.js';
import { RequestCard } from './request-card.js';
import { t } from './texts.js';

interface Found {
  readonly space: Space;
  readonly request: RequestView;
}

/** Inrupt's library encodes each value twice. Only a web address is ever followed. */
function webAddress(value: string | null): URL | undefined {
  try {
    const url = new URL(decodeURI(value ?? ''));
    return url.protocol === 'https:' || url.protocol === 'http:' ? url : undefined;
  } catch {
    return undefined;
  }
}

function withAnswer(back: URL, answer: string | undefined): string {
  const url = new URL(back);
  if (answer !== undefined) url.searchParams.set('accessGrantUrl', answer);
  return url.href;
}

/** It may be addressed to the person, or to one of their organizations. */
async function findRequest(me: Me, id: string): Promise<Found | null> {
  const uuid = /[\da-f-]{36}$/.exec(id)?.[0];
  if (uuid === undefined) return null;
  for (const space of [undefined, ...me.organizations].map((organization) => spaceOf(me, organization))) {
    const request = await get<RequestView>(`${space.api}/requests/${uuid}`).catch((error: unknown) => {
      if (error instanceof ApiError && error.status === 404) return undefined;
      throw error;
    });
    if (request?.id === id) return { space, request };
  }
  return null;
}

function Answering({ me, id, back }: { me: Me; id: string; back: URL }): ReactNode {
  const state = useLoad(id, () => findRequest(me, id));
  const request = state.data?.request;
  const leave = ({ answer }: RequestView): void => {
    if (answer !== undefined) location.assign(withAnswer(back, answer));
  };
  const isSettled = request && (request.status !== 'Pending' || request.review);
  return (
    <>
      <p className="alert resource">
        <CornerUpLeft />
        <span>
          {t.returnsTo} <strong>{back.origin}</strong>
          <span className="identifier">
            <wbr />
            <Address>{back.pathname}</Address>
          </span>
        </span>
      </p>
      <Loaded state={state}>
        {(found) =>
          found ? <RequestCard {...found} onAnswer={leave} /> : <p className="alert warning">{t.notYours}</p>
        }
      </Loaded>
      <p className="centered">
        <a href={withAnswer(back, request?.answer)}>{isSettled ? t.continue : t.goBack}</a>
      </p>
    </>
  );
}

/** The access management page, to which apps send their users. */
export function AccessRequestPage({ me, site }: { me: Me; site: Site | undefined }): ReactNode {
  const { searchParams, href } = useAddress();
  const [request, back] = ['requestVcUrl', 'redirectUrl'].map((name) => webAddress(searchParams.get(name)));
  return (
    <CenteredPage site={site} roomy>
      <PageHeader title={t.accessTitle} />
      {request && back ? (
        <Answering me={me} id={request.href} back={back} />
      ) : (
        <p className="alert error">{t.badLink}</p>
      )}
      <div className="centered hint">
        {t.signedInAs} <span className="identifier">{me.webId}</span> · <SignOut label={t.switchAccount} then={href} />
      </div>
    </CenteredPage>
  );
}
