import type { Readable } from 'node:stream';
import { z } from 'zod';

// Version 1 of the archive. docs/moving.md describes it.

export const ARCHIVE_TYPE = 'application/x-tar';
export const FORMAT = 'podstead-pod';
export const MANIFEST_ENTRY = 'podstead.json';
export const END_ENTRY = 'end.json';

export const recordEntry = (sha256: string): string => `records/${sha256}.json`;
export const contentEntry = (path: string): string => `pod${path}`;

export const manifestSchema = z.object({
  format: z.literal(FORMAT),
  version: z.literal(1, 'This archive was written by a newer Podstead.'),
  /** The server that the pod was on. */
  origin: z.enum(['podstead', 'community-solid-server']),
  pod: z.string().optional(),
  owner: z.string().optional(),
  accessControl: z.enum(['acp', 'wac']).optional(),
  exportedAt: z.iso.datetime({ offset: true }).optional(),
});

const rdfText = z.object({ contentType: z.string(), text: z.string() });

export const recordSchema = z.object({
  path: z.string(),
  modifiedAt: z.iso.datetime({ offset: true }).optional(),
  creator: z.string().optional(),
  /** Of a document. Its bytes are the next entry. */
  content: z.object({ contentType: z.string(), size: z.int().min(0), sha256: z.string().optional() }).optional(),
  description: rdfText.optional(),
  rules: rdfText.optional(),
  /** Why the resource is not in the archive. */
  leftOut: z.string().optional(),
});

export const endSchema = z.object({ records: z.int(), manifestSha256: z.string() });

export type Manifest = z.infer<typeof manifestSchema>;
export type ResourceRecord = z.infer<typeof recordSchema>;
export type RdfText = z.infer<typeof rdfText>;

export interface ArchivedResource {
  readonly record: ResourceRecord;
  /** Opened only when its turn comes. */
  readonly body?: Buffer | (() => Readable | Promise<Readable>) | undefined;
}

export interface ImportNote {
  readonly path: string;
  readonly note: string;
}

export interface ImportReport {
  readonly pod: string;
  readonly dryRun: boolean;
  readonly documents: number;
  readonly containers: number;
  readonly bytes: number;
  readonly rules: number;
  /** Documents in which IRIs were changed. */
  readonly rebased: number;
  /** What was not carried over as it was. `notes` has the first thousand. */
  readonly noteCount: number;
  readonly notes: readonly ImportNote[];
}

/** A line of the answer to an import. The last is a report or a refusal. */
export type ImportLine = { progress: { done: number; total: number } } | { report: ImportReport } | { refusal: string };
