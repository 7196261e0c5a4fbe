import type { Session } from '../http/session.js';
import { editDocument, readGraph } from '../rdf/documents.js';
import { literal, type Graph } from '../rdf/graph.js';
import { OWL, VCARD } from '../rdf/vocabulary.js';
import { absent } from './cards.js';
import { byName, type Group, type Named } from './model/contact.js';

/** SolidOS lists a member by their WebID, and says which card that is. */
function contactOf(graph: Graph, member: string): string {
  return graph.value(member, OWL.sameAs) ?? member;
}

export async function readGroup(session: Session, uri: string): Promise<Group> {
  const graph = await readGraph(session, uri);
  if (!graph.has(uri, null)) throw absent('group', uri);
  const members = new Map(
    graph.values(uri, VCARD.hasMember).map((member) => {
      const contact = contactOf(graph, member);
      return [contact, { uri: contact, name: graph.value(contact, VCARD.fn) ?? graph.value(member, VCARD.fn) ?? '' }];
    }),
  );
  return { uri, name: graph.value(uri, VCARD.fn) ?? '', members: [...members.values()].sort(byName) };
}

export function addMembers(session: Session, group: string, contacts: readonly Named[]): Promise<void> {
  return editDocument(session, group, (graph) => {
    if (!graph.has(group, null)) throw absent('group', group);
    const present = new Set(graph.values(group, VCARD.hasMember).map((member) => contactOf(graph, member)));
    for (const { uri, name } of contacts.filter((contact) => !present.has(contact.uri))) {
      graph.add(group, VCARD.hasMember, uri).set(uri, VCARD.fn, literal(name));
    }
  });
}

export function removeMember(session: Session, group: string, contact: string): Promise<void> {
  return editDocument(session, group, (graph) => {
    for (const member of graph.values(group, VCARD.hasMember).filter((each) => contactOf(graph, each) === contact)) {
      graph.remove(group, VCARD.hasMember, member);
      // One document may hold several groups.
      if (!graph.has(null, VCARD.hasMember, member)) graph.remove(member, OWL.sameAs).remove(contact, VCARD.fn);
    }
  });
}
