import {
  applyPatch,
  checkRdf,
  parsePatch,
  parseRdf,
  serializeRdf,
  type Graph,
  type ParseOptions,
  type Patch,
  type PatchMediaType,
  type RdfMediaType,
} from '@podstead/rdf';
import type { ViewField, ViewFilter } from '@podstead/service-contracts';
import { draftFilter, fieldsIn } from '../filtering/fields.js';
import type { Filtered } from '../filtering/filter.js';
import { ownStatements } from '../model/own-statements.js';
import { rebase } from './rebase.js';

interface Source {
  readonly source: Uint8Array;
}

interface Rewrite extends Source, ParseOptions {
  readonly to: RdfMediaType;
  readonly patch?: Patch | undefined;
  /** The URL of the container that the result describes. */
  readonly container?: string | undefined;
}

/** Work that takes time in proportion to a document. Inputs and results can pass to and from a worker. */
export const TASKS = {
  check: ({ source, ...options }: Source & ParseOptions): Promise<void> => checkRdf(source, options),

  parsePatch: ({ source, ...options }: Source & { mediaType: PatchMediaType; baseIri: string }): Promise<Patch> =>
    parsePatch(source, options),

  async rewrite({ source, to, patch, container, ...options }: Rewrite): Promise<string> {
    const graph: Graph = await parseRdf(source, options);
    const quads = patch ? applyPatch(graph.quads, patch) : graph.quads;
    // A container's statements are served at two URLs, so they hold no relative IRI.
    if (container) return serializeRdf({ ...graph, quads: ownStatements(quads, container) }, to);
    return serializeRdf({ ...graph, quads }, to, options.baseIri);
  },

  rebase,

  async checkFilter({ filter }: Source & { filter: ViewFilter }): Promise<void> {
    (await import('../filtering/compile.js')).compileFilter(filter);
  },

  filter: async ({ source, filter }: Source & { filter: ViewFilter }): Promise<Filtered> =>
    (await import('../filtering/filter.js')).applyFilter(filter, source),

  fields: ({ source }: Source): Promise<ViewField[]> => Promise.resolve(fieldsIn(source)),

  draftFilter: ({ source, fields }: Source & { fields: readonly (readonly string[])[] }): Promise<ViewFilter> =>
    Promise.resolve(draftFilter(source, fields)),
};

export type TaskName = keyof typeof TASKS;
export type InputOf<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type ResultOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export function runTask<Name extends TaskName>(name: Name, input: InputOf<Name>): Promise<ResultOf<Name>> {
  return (TASKS[name] as (input: unknown) => Promise<ResultOf<Name>>)(input);
}
