import type { ReactNode } from 'react';
import type { Page } from '../../src/api/api-types.js';
import { useLoad } from '../data/loading.js';
import { spaceOf, type InSpace } from '../data/space.js';
import { Brand } from '../frame/brand.js';
import type { Framed } from '../frame/centered-page.js';
import { LanguageSwitch } from '../frame/language-switch.js';
import { SignOut } from '../frame/sign-out.js';
import { Link, navigate } from '../ui/navigation.js';
import { PartyLabel } from '../ui/party.js';
import { sectionsOf } from './sections.js';
import { t } from './texts.js';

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
