export const ENTRY_TYPES = ['home', 'work', 'cell', 'fax', 'pager'] as const;
type EntryType = (typeof ENTRY_TYPES)[number];

/** What kind of number or address it is. */
export interface Labelled {
  readonly types?: readonly EntryType[];
  /** The user's own word for it. */
  readonly label?: string;
}

/** An email address, a phone number or a URL, with no `mailto:` or `tel:`. */
export interface Entry extends Labelled {
  readonly value: string;
}

/** In the order of a vCard's ADR. */
export const ADDRESS_PARTS = ['poBox', 'extended', 'street', 'locality', 'region', 'postalCode', 'country'] as const;
export type Address = Labelled & Readonly<Partial<Record<(typeof ADDRESS_PARTS)[number], string>>>;

/** In the order of a vCard's N. */
export const NAME_PARTS = ['family', 'given', 'additional', 'prefix', 'suffix'] as const;
export type NameParts = Readonly<Partial<Record<(typeof NAME_PARTS)[number], string>>>;

export interface ContactDetails {
  readonly name: string;
  readonly nameParts?: NameParts | undefined;
  readonly nickname?: string | undefined;
  readonly emails?: readonly (Entry | string)[] | undefined;
  readonly phones?: readonly (Entry | string)[] | undefined;
  readonly urls?: readonly (Entry | string)[] | undefined;
  readonly addresses?: readonly Address[] | undefined;
  readonly webId?: string | undefined;
  readonly organization?: string | undefined;
  readonly department?: string | undefined;
  readonly title?: string | undefined;
  readonly role?: string | undefined;
  /** `1985-04-12`, or `--04-12` with no year. Anything else is kept as text. */
  readonly birthday?: string | undefined;
  readonly note?: string | undefined;
  /** A URL. A `data:` URL is stored as a file beside the contact. */
  readonly photo?: string | undefined;
  readonly uid?: string | undefined;
  /** The lines of an imported vCard that have no field here. An export writes them again. */
  readonly otherProperties?: string | undefined;
}

export interface Named {
  readonly uri: string;
  readonly name: string;
}

export interface Contact extends ContactDetails, Named {
  readonly emails: readonly Entry[];
  readonly phones: readonly Entry[];
  readonly urls: readonly Entry[];
  readonly addresses: readonly Address[];
}

export interface Group extends Named {
  readonly members: readonly Named[];
}

export interface AddressBook extends Named {
  readonly contacts: readonly Named[];
  readonly groups: readonly Named[];
}

export const entryOf = (entry: Entry | string): Entry => (typeof entry === 'string' ? { value: entry } : entry);

export const byName = (one: Named, other: Named): number => one.name.localeCompare(other.name);

export function checkedName(name: string | undefined): string {
  if (typeof name !== 'string' || name.trim() === '') throw new TypeError('A name cannot be empty.');
  return name;
}

/** Leaves out the members that are undefined or empty. */
export function compact<T extends object>(object: T): Partial<T> {
  const isEmpty = (value: unknown): boolean =>
    value === undefined || value === '' || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);
  return Object.fromEntries(Object.entries(object).filter(([, value]) => !isEmpty(value))) as Partial<T>;
}
