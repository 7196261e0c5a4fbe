import { useState, type ReactNode } from 'react';
import type { Party } from '../../src/api/api-types.js';
import { nameOf } from '../language/format.js';
import { Address } from './address.js';

/** Anyone can choose a name and a logo, so the WebID always stands beside them. */
export function PartyLabel({ party: { webId, name, logo } }: { party: Party }): ReactNode {
  const [isBroken, setBroken] = useState(false);
  const [initial] = name ?? nameOf(webId.replace(/(\/profile\/card)?#.*/, ''));
  return (
    <span className="party">
      <span className="avatar" aria-hidden>
        {logo && !isBroken ? <img src={logo} alt="" onError={() => setBroken(true)} /> : initial}
      </span>
      <span>
        {name && <bdi>{name}</bdi>}{' '}
        <span className={name ? 'identifier' : 'identifier alone'}>
          <Address>{webId}</Address>
        </span>
      </span>
    </span>
  );
}

/** The same, within a line of text. */
export function PartyName({ party: { webId, name } }: { party: Party }): ReactNode {
  return (
    <>
      {name && <bdi className="party-name">{name}</bdi>}{' '}
      <span className="identifier">
        <Address>{webId}</Address>
      </span>
    </>
  );
}
