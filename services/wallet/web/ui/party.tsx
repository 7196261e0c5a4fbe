import { useState, type ReactNode } from 'react';
import type { Party } from '../../src/api-types.js';
import { nameOf } from '../language/format.js';

/** The only way in which a name or logo is shown: anyone can choose them, so the WebID always stands beside them. */
export function PartyLabel({ party: { webId, name, logo } }: { party: Party }): ReactNode {
  const [isBroken, setBroken] = useState(false);
  const [initial] = name ?? nameOf(webId.replace(/(\/profile\/card)?#.*/, ''));
  return (
    <span className="party">
      <span className="avatar" aria-hidden>
        {logo && !isBroken ? <img src={logo} alt="" onError={() => setBroken(true)} /> : initial}
      </span>
      <span>
        {name && <bdi>{name}</bdi>} <span className={name ? 'identifier' : 'identifier alone'}>{webId}</span>
      </span>
    </span>
  );
}
