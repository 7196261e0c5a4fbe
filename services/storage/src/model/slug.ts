import { memberPath, type ResourcePath } from '@podstead/identifiers';
import { randomUUID } from 'node:crypto';
import { pathRefusal } from './address.js';

const MAX_NAME_LENGTH = 200;

/** RFC 5023 §9.7 wants percent-encoded UTF-8. Clients also send it raw, which Node hands over as Latin-1. */
function nameIn(slug: string): string {
  const text = Buffer.from(slug, 'latin1').toString();
  const raw = text.includes('\uFFFD') ? slug : text;
  try {
    return decodeURIComponent(raw);
  } catch {
    return raw;
  }
}

/** A direct, ordinary member, whatever the slug says. `isTaken` asks for a name that differs from the slug's own. */
export function newMemberPath(
  container: ResourcePath,
  kind: 'document' | 'container',
  slug: string | undefined,
  isTaken: boolean,
): ResourcePath {
  const name = nameIn(slug ?? '')
    .replace(/^\/+|\/+$/g, '')
    .replace(/[/\\\p{Cc}]/gu, '-');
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
