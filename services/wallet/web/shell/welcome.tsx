import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Site } from '../../src/api/api-types.js';
import { API, withQuery } from '../data/api.js';
import { CenteredPage } from '../frame/centered-page.js';
import { language } from '../language/language.js';
import { useAddress } from '../ui/navigation.js';
import { PageHeader } from '../ui/states.js';
import { t } from './texts.js';

export function Welcome({ site }: { site: Site | undefined }): ReactNode {
  const { pathname, search, searchParams } = useAddress();
  const hasFailed = searchParams.has('login');
  const returnTo = hasFailed ? pathname : pathname + search;
  const signIn = withQuery(`${API}/oauth2/authorization/wallet-app`, { returnTo, ui_locales: language });
  return (
    <CenteredPage site={site}>
      <div className="card stack">
        <PageHeader title={t.welcome} />
        {pathname.startsWith('/app/access-request') ? (
          <p>{t.signInToAnswer}</p>
        ) : (
          <ul className="promises stack tight">
            {t.promises.map((promise) => (
              <li key={promise}>
                <Check />
                {promise}
              </li>
            ))}
          </ul>
        )}
        {hasFailed && (
          <p className="alert error" role="alert">
            {t.loginFailed}
          </p>
        )}
        <a className="button primary" href={signIn}>
          {t.signIn}
        </a>
        {site?.isSignUpOpen && (
          <a className="button" href={withQuery(signIn, { prompt: 'create' })}>
            {t.signUp}
          </a>
        )}
      </div>
    </CenteredPage>
  );
}
