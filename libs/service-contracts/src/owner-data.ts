import type { WebId } from '@podstead/identifiers';

// The data views and the history that the storage service keeps. Dates are ISO 8601.

/** A GraphQL schema that describes a JSON document, and a query that selects from it. */
export interface ViewFilter {
  readonly schema: string;
  readonly query: string;
}

export interface NewViewDefinition extends ViewFilter {
  readonly name: string;
  readonly description?: string | undefined;
  readonly purpose?: string | undefined;
}

export interface ViewDefinition extends NewViewDefinition {
  /** Its URL. */
  readonly id: string;
  readonly createdAt: string;
}

/** A value in a JSON document. Arrays are passed through, so `["visits", "date"]` is the date of every visit. */
export interface ViewField {
  readonly path: readonly string[];
  /** The first value, as JSON, and cut short. */
  readonly example: string;
}

export interface ViewSource {
  readonly sourceResource: string;
  /** The URL of a definition in the registry, or a definition that stays private to this binding. */
  readonly definition: string | NewViewDefinition;
}

export interface ViewFault {
  readonly sourceResource: string;
  readonly kind: 'not-json' | 'mismatch' | 'too-large' | 'no-control' | 'conflict';
  readonly detail: string;
}

/** What each view would hold, or why it would hold nothing. Of a container, the first few documents. */
export type ViewPreview = ({ readonly sourceResource: string; readonly data: unknown } | ViewFault)[];

export interface ViewBinding {
  /** Its URL. */
  readonly id: string;
  readonly type: 'VIEW_RESOURCE' | 'VIEW_CONTAINER';
  readonly sourceResource: string;
  readonly destinationResource: string;
  readonly definition: NewViewDefinition;
  readonly creator: WebId;
  readonly createdAt: string;
  /** `faulty`: some source cannot be filtered. `ended`: its creator no longer controls the source. */
  readonly state: 'active' | 'faulty' | 'ended';
  /** The first hundred. */
  readonly faults: readonly ViewFault[];
}

export interface DocumentVersion {
  readonly version: string;
  /** Its Memento URL. */
  readonly url: string;
  readonly contentType: string;
  readonly size: number;
  readonly modifiedAt: string;
  /** When it was replaced or deleted. Absent for the current version. */
  readonly retiredAt?: string;
  readonly deleted: boolean;
}

export interface DeletedDocument {
  readonly url: string;
  readonly name: string;
  /** The last that it had. */
  readonly version: string;
  readonly contentType: string;
  readonly size: number;
  readonly deletedAt: string;
}
