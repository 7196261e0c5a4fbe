import { Injectable } from '@nestjs/common';
import { canonicalResourceUrl, isContainerPath, ROOT_PATH, type ResourcePath } from '@podstead/identifiers';
import { isProblem, Problem } from '@podstead/problems';
import { AuthorizationApi, type Caller, type PodRef } from '@podstead/service-contracts';
import { randomUUID } from 'node:crypto';
import type { Readable } from 'node:stream';
import { podIsFull, type Draft } from '../commits/draft.js';
import { PodWriter, rowsAround } from '../commits/pod-writer.js';
import { Contents } from '../content/contents.js';
import { descriptionOf } from '../resources/intake.js';
import { slashTwinOf } from '../resources/resource.js';
import type { ImportNote, ImportReport, Manifest } from './archive-format.js';
import { Arrivals, type Arrival, type Destination } from './arrivals.js';
import { ImportEntries, type ImportKey } from './import-entries.js';
import { ArchiveReader, refusedEntry } from './read-archive.js';
import type { Move } from './rebase.js';

interface ImportRequest {
  readonly pod: PodRef;
  readonly archive: Readable;
  readonly fromPod?: string | undefined;
  readonly fromWebId?: string | undefined;
  readonly dryRun: boolean;
  /** Called once the archive has been read and checked, as its resources are stored. */
  readonly onProgress: (done: number, total: number) => void;
}

type Counts = Record<'documents' | 'containers' | 'bytes' | 'rules' | 'rebased' | 'noteCount', number>;

interface Run extends Destination {
  readonly caller: Caller;
  readonly key: ImportKey;
  readonly request: ImportRequest;
  readonly counts: Counts;
}

const MAX_NOTES = 1000;
const BATCH_ENTRIES = 200;
const BATCH_BYTES = 2 * 1024 * 1024;

const PATHS_WITH_VERSIONS = `
  select path from unnest($3::text[]) as k(path)
  where exists (select from versions v where v.tenant = $1 and v.pod_id = $2 and v.path = k.path)`;

/** Rolls a dry run back. */
class Rehearsed extends Error {}

function moveOf(manifest: Manifest, request: ImportRequest): Move {
  const { pod } = request;
  const { accessControl = pod.accessControl } = manifest;
  if (accessControl !== pod.accessControl) {
    const [theirs, ours] = [accessControl.toUpperCase(), pod.accessControl.toUpperCase()];
    const remedy = `Import it into a pod made with "--access-control ${accessControl}".`;
    throw new Problem('conflict', `The source has ${theirs} rules, and this pod uses ${ours}. ${remedy}`);
  }
  const fromPod = canonicalResourceUrl((request.fromPod ?? manifest.pod ?? '').replace(/\/?$/, '/'));
  if (!fromPod) throw new Problem('bad-request', 'Give the URL that the pod had, with --from-pod.');
  // The manifest of a folder may name its owner relative to the pod.
  const owner =
    manifest.owner === undefined || URL.canParse(manifest.owner) ? manifest.owner : fromPod + manifest.owner;
  return { fromPod, toPod: pod.url, fromWebId: request.fromWebId ?? owner, toWebId: pod.owner };
}

const isRefusal = (error: unknown): error is Problem => isProblem(error) && error.kind !== 'unavailable';

function byName(path: string, error: unknown): unknown {
  return isRefusal(error) && error.kind !== 'unprocessable'
    ? new Problem(
        error.kind === 'bad-request' ? 'unprocessable' : error.kind,
        refusedEntry(path, error.message).message,
      )
    : error;
}

/** Stages the whole archive, gives its rules to incarnations that do not exist yet, and then commits once. */
@Injectable()
export class Importing {
  constructor(
    private readonly arrivals: Arrivals,
    private readonly entries: ImportEntries,
    private readonly contents: Contents,
    private readonly authorization: AuthorizationApi,
    private readonly writer: PodWriter,
  ) {}

  async import(caller: Caller, request: ImportRequest): Promise<ImportReport> {
    const { tenant } = caller;
    const { pod } = request;
    const key = { tenant: tenant.id, podId: pod.id, id: randomUUID() };
    const counts = { documents: 0, containers: 0, bytes: 0, rules: 0, rebased: 0, noteCount: 0 };
    const notes: ImportNote[] = [];
    const note = (path: string, text: string): void => {
      if (counts.noteCount++ < MAX_NOTES) notes.push({ path, note: text });
    };
    const reader = await ArchiveReader.open(request.archive);
    try {
      const manifest = await reader.manifest();
      const run = { caller, tenant, pod, key, request, counts, note, move: moveOf(manifest, request) };
      if (run.move.fromWebId === undefined)
        note('/', "The owner's old WebID is unknown, so it was not replaced. Use --from-webid.");
      await this.stage(run, reader);
      await this.apply(run, manifest.origin !== 'podstead');
      return { pod: pod.url, dryRun: request.dryRun, ...counts, notes };
    } finally {
      await reader.close();
      await this.entries.clear(key);
    }
  }

  private async stage(run: Run, reader: ArchiveReader): Promise<void> {
    const { tenant, counts, key } = run;
    let batch: Arrival[] = [];
    let held = 0;
    try {
      for await (const resource of reader.resources()) {
        const { path, record } = resource;
        if (record.leftOut !== undefined && !resource.body) {
          run.note(path, `It was left out. ${record.leftOut}`);
          continue;
        }
        counts.bytes += record.content?.size ?? 0;
        if (counts.bytes > tenant.settings.podQuota) throw byName(path, podIsFull(tenant));
        const arrival = await this.arrivals.receive(run, resource).catch((error: unknown) => {
          throw byName(path, error);
        });
        counts[arrival.document ? 'documents' : 'containers']++;
        if (arrival.rules !== undefined) counts.rules++;
        if (arrival.isRebased) counts.rebased++;
        held +=
          (arrival.document?.content.body?.length ?? 0) +
          (arrival.rules?.length ?? 0) +
          (arrival.description?.length ?? 0);
        if (batch.push(arrival) < BATCH_ENTRIES && held < BATCH_BYTES) continue;
        await this.entries.add(key, batch);
        [batch, held] = [[], 0];
      }
      await this.entries.add(key, batch);
    } catch (error) {
      await this.contents.release(
        tenant.id,
        batch.map(({ document }) => document?.content),
      );
      throw error;
    }
  }

  private async apply(run: Run, enableGrants: boolean): Promise<void> {
    try {
      await this.storeRules(run, enableGrants);
      await this.commit(run);
    } catch (error) {
      if (error instanceof Rehearsed) return;
      // After any other failure the commit may have happened, and resources without their rules could be open.
      if (isRefusal(error)) await this.discardRules(run);
      throw error;
    }
  }

  private async discardRules({ caller, key }: Run): Promise<void> {
    for await (const page of this.entries.pages(key)) {
      const ids = page.filter(({ rules }) => rules !== undefined).map(({ id }) => id);
      if (ids.length > 0) await this.authorization.discardRules(caller, { ids });
    }
  }

  private async storeRules({ caller, pod, key, request, counts }: Run, enableGrants: boolean): Promise<void> {
    for await (const page of this.entries.pages(key)) {
      request.onProgress(0, counts.documents + counts.containers);
      const rules = page.flatMap(({ path, id, creator, rules: turtle }) =>
        turtle === undefined ? [] : [{ incarnation: { path, id, creator: creator ?? undefined }, turtle }],
      );
      if (rules.length === 0) continue;
      const [refused] = await this.authorization.importRules(caller, {
        pod,
        rules,
        enableGrants,
        dryRun: request.dryRun,
      });
      const path = page.find(({ id }) => id === refused?.id)?.path;
      if (path) throw refusedEntry(path, `its access rules cannot be used. ${refused?.reason ?? ''}`);
    }
  }

  private commit(run: Run): Promise<void> {
    const { caller, tenant, pod, key, request, counts } = run;
    return this.writer.transaction(tenant, pod, async (transaction) => {
      let done = 0;
      for await (const page of this.entries.pages(key, transaction)) {
        const paths = page.map(({ path }) => path);
        const used = await transaction.query<{ path: ResourcePath }>(PATHS_WITH_VERSIONS, [tenant.id, pod.id, paths]);
        const withHistory = new Set(used.map(({ path }) => path));
        await transaction.edit(
          paths.flatMap((path) => rowsAround(path)),
          (draft) => page.forEach((arrival) => this.save(run, draft, arrival, withHistory.has(arrival.path))),
        );
        request.onProgress((done += page.length), counts.documents + counts.containers);
      }
      if (request.dryRun) throw new Rehearsed();
      const facts = { name: 'pod-imported', object: pod.url, pod: pod.url, owner: pod.owner, detail: counts };
      await transaction.edit([], (draft) => draft.events.push({ caller, facts }));
    });
  }

  private save({ caller, note }: Run, draft: Draft, arrival: Arrival, hasHistory: boolean): void {
    const { path, id, creator, modifiedAt, document } = arrival;
    if (rowsAround(path).some(([each]) => draft.get(each)?.viewId)) {
      throw refusedEntry(path, 'a data view is in its place. Unbind the view first.');
    }
    // A new pod has the document `profile`, and a pod of the Community Solid Server the container `profile/`.
    const twin = slashTwinOf(path);
    if (isContainerPath(path) && draft.get(twin)?.content) {
      draft.remove({ caller }, twin);
      note(twin, 'This document was deleted to make way for the container of the same name.');
    }
    // The root is never without rules, so it keeps its own unless the archive has some.
    const incarnation = path === ROOT_PATH && arrival.rules === undefined ? {} : { id, creator };
    // Caches and history go by the date, so it must not run backwards at a URL that has been in use.
    const keepsDate = document && !hasHistory && !draft.get(path);
    const fields = { ...incarnation, ...(keepsDate && modifiedAt && { modifiedAt: new Date(modifiedAt) }) };
    try {
      draft.save({ caller }, path, { document, description: descriptionOf(arrival.description ?? ''), fields });
    } catch (error) {
      throw byName(path, error);
    }
  }
}
