import { suggestedName } from '@podstead/http-headers';
import { memberPath, type ResourcePath } from '@podstead/identifiers';
import { randomUUID } from 'node:crypto';
import { pathRefusal } from './address.js';

const MAX_NAME_LENGTH = 200;

/** A direct, ordinary member, whatever the slug says. `isTaken` asks for a name that differs from the slug's own. */
export function newMemberPath(
  container: ResourcePath,
  kind: 'document' | 'container',
  slug: string | undefined,
  isTaken: boolean,
): ResourcePath {
  const name = suggestedName(slug).replace(/[/\\\p{Cc}]/gu, '-');
  if (!/^\.{0,2}$/.test(name) && name.length <= MAX_NAME_LENGTH) {
    const unique = isTaken ? name.replace(/(\.\w+)?$/, `-${randomUUID().slice(0, 8)}$1`) : name;
    const path = memberPath(container, unique, kind);
    if (!pathRefusal(path)) return path;
  }
  const path = memberPath(container, randomUUID(), kind);
  const refusal = pathRefusal(path);
  if (refusal) throw refusal;
  return path;
}
