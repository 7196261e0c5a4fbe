import type { ReactNode } from 'react';
import type { Page, Site } from '../../src/api/api-types.js';
import { API, call } from '../data/api.js';
import { useAction, useLoad } from '../data/loading.js';
import { spaceOf, type InSpace } from '../data/space.js';
import { language, LANGUAGES, switchLanguage } from '../language/language.js';
import { Link, navigate } from '../ui/navigation.js';
import { PartyLabel } from '../ui/party.js';
import { Failure } from '../ui/states.js';
import { sectionsOf } from './sections.js';
import { t } from './texts.js';

interface Framed {
  readonly site: Site | undefined;
  readonly children: ReactNode;
}

function Brand({ site }: Pick<Framed, 'site'>): ReactNode {
  return (
    <Link className="brand" href="/app/" aria-label={site?.name ?? t.space}>
      <img src={site?.hasLogo ? '/app/site/logo' : '/app/assets/logo.svg'} alt="" width={32} height={32} />
      {site?.name}
    </Link>
  );
}

function LanguageSwitch(): ReactNode {
  const other = language === 'en' ? 'fr' : 'en';
  return (
    <button className="text" lang={other} onClick={() => switchLanguage(other)}>
      {LANGUAGES[other]}
    </button>
  );
}

export function SignOut({ label = t.signOut, then = '/app/' }: { label?: string; then?: string }): ReactNode {
  const { run, error } = useAction();
  const signOut = async (): Promise<void> => {
    await call('POST', `${API}/logout`);
    location.assign(then);
  };
  return (
    <>
      <button className="text" onClick={() => run(signOut)}>
        {label}
      </button>
      <Failure error={error} />
    </>
  );
}

export function CenteredPage({ site, roomy, children }: Framed & { roomy?: boolean }): ReactNode {
  return (
    <main className={roomy ? 'centered-page roomy' : 'centered-page'} tabIndex={-1}>
      <Brand site={site} />
      {children}
      <p className="centered">
        <LanguageSwitch />
      </p>
    </main>
  );
}

function SpaceSwitch({ space: { me, pages } }: InSpace): ReactNode {
  if (me.organizations.length === 0) return null;
  return (
    <select aria-label={t.space} value={pages} onChange={({ target }) => navigate(`${target.value}/requests`)}>
      <option value="/app">{t.personal}</option>
      {me.organizations.map((organization) => (
        <option key={organization.name} value={spaceOf(me, organization).pages}>
          {organization.displayName}
        </option>
      ))}
    </select>
  );
}

export function Layout({ space, site, current, children }: Framed & InSpace & { current: string }): ReactNode {
  const waiting = useLoad<Page<unknown>>(`${space.api}/requests`).data?.total ?? 0;
  return (
    <div className="layout">
      <header className="sidebar">
        <a className="skip button" href="#content">
          {t.skip}
        </a>
        <Brand site={site} />
        <SpaceSwitch space={space} />
        <nav aria-label={t.navigation}>
          {sectionsOf(space).map(({ name, Icon }) => (
            <Link key={name} href={`${space.pages}/${name}`} aria-current={name === current ? 'page' : undefined}>
              <Icon />
              {t.sections[name]}
              {name === 'requests' && waiting > 0 && (
                <span className="count">
                  {waiting > 99 ? '99+' : waiting} <span className="visually-hidden">{t.waiting}</span>
                </span>
              )}
            </Link>
          ))}
        </nav>
      </header>
      <main id="content" className="stack" tabIndex={-1}>
        {children}
      </main>
      <footer className="stack tight">
        <PartyLabel party={space.me} />
        <div className="row">
          <a href={space.me.accountUrl}>{t.account}</a>
          <LanguageSwitch />
          <SignOut />
        </div>
      </footer>
    </div>
  );
}
