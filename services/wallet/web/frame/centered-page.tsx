import type { ReactNode } from 'react';
import type { Site } from '../../src/api/api-types.js';
import { Brand } from './brand.js';
import { LanguageSwitch } from './language-switch.js';

export interface Framed {
  readonly site: Site | undefined;
  readonly children: ReactNode;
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
