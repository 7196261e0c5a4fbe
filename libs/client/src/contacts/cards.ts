import { discard, send } from '../http/requests.js';
import type { Session } from '../http/session.js';
import { HttpError, MISSING, unless } from '../model/result.js';
import { createDocument, editDocument, readGraph } from '../rdf/documents.js';
import { Graph } from '../rdf/graph.js';
import { RDF, VCARD } from '../rdf/vocabulary.js';
import { deleteResource } from '../resources/containers.js';
import { CardGraph } from './card-graph.js';
import { checkedName, type Contact, type ContactDetails } from './model/contact.js';
import { binaryString } from './vcard/properties.js';

export function folderOf(uri: string): string {
  return new URL('.', uri).href;
}

export function isInside(url: string, folder: string): boolean {
  return URL.canParse(url) && new URL(url).href.startsWith(folder);
}

export function absent(kind: string, uri: string): HttpError {
  return new HttpError(404, `There is no ${kind} at ${uri}.`);
}

function cardIn(graph: Graph, uri: string): CardGraph {
  if (!graph.has(uri, null)) throw absent('contact', uri);
  return new CardGraph(graph, uri);
}

export async function readCard(session: Session, uri: string): Promise<Contact> {
  return cardIn(await readGraph(session, uri), uri).read();
}

export async function editCard(session: Session, uri: string, edit: (card: CardGraph) => void): Promise<Contact> {
  await editDocument(session, uri, (graph) => edit(cardIn(graph, uri)));
  return readCard(session, uri);
}

/** Moves a photo that is given inline to a file beside the card. */
async function withStoredPhoto<T extends Partial<ContactDetails>>(
  session: Session,
  uri: string,
  details: T,
): Promise<T> {
  if (!details.photo?.startsWith('data:')) return details;
  const body = await (await fetch(details.photo)).blob();
  const photo = `${folderOf(uri)}photo-${crypto.randomUUID().slice(0, 8)}`;
  await discard(await send(session, 'PUT', photo, { body, headers: { 'content-type': body.type } }));
  return { ...details, photo };
}

export async function createCard(session: Session, uri: string, details: ContactDetails): Promise<Contact> {
  const graph = new Graph().add(uri, RDF.type, VCARD.Individual);
  const card = new CardGraph(graph, uri);
  const { photo, ...rest } = details;
  card.write({ ...rest, name: checkedName(details.name) });
  card.write(await withStoredPhoto(session, uri, { photo }));
  await createDocument(session, uri, graph);
  return card.read();
}

export async function updateCard(session: Session, uri: string, changes: Partial<ContactDetails>): Promise<Contact> {
  if ('name' in changes) checkedName(changes.name);
  const { photo } = await readCard(session, uri);
  const stored = await withStoredPhoto(session, uri, changes);
  const contact = await editCard(session, uri, (card) => card.write(stored));
  if (photo !== undefined && photo !== contact.photo && isInside(photo, `${folderOf(uri)}photo-`)) {
    await unless(MISSING, deleteResource(session, photo));
  }
  return contact;
}

/** A photo in the contact's own folder is private to the pod, so an export has to carry it. */
export async function withInlinePhoto(session: Session, contact: Contact): Promise<Contact> {
  if (contact.photo === undefined || !isInside(contact.photo, folderOf(contact.uri))) return contact;
  const file = await (await unless(MISSING, send(session, 'GET', contact.photo)))?.blob();
  if (!file) return contact;
  const bytes = binaryString(new Uint8Array(await file.arrayBuffer()));
  return { ...contact, photo: `data:${file.type.replace(/;.*/, '')};base64,${btoa(bytes)}` };
}
