import type { ReactNode } from 'react';
import type { Site } from '../../src/api/api-types.js';
import { Link } from '../ui/navigation.js';
import { t } from './texts.js';

export function Brand({ site }: { site: Site | undefined }): ReactNode {
  return (
    <Link className="brand" href="/app/" aria-label={site?.name ?? t.wallet}>
      <img src={site?.hasLogo ? '/app/site/logo' : '/app/assets/logo.svg'} alt="" width={32} height={32} />
      {site?.name}
    </Link>
  );
}
