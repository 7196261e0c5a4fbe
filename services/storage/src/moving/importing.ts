import { Injectable } from '@nestjs/common';
import { canonicalResourceUrl } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { Caller } from '@podstead/service-contracts';
import { randomUUID } from 'node:crypto';
import { podIsFull } from '../commits/draft.js';
import { Contents } from '../content/contents.js';
import type { Move } from '../processing/rebase.js';
import type { ImportNote, ImportReport, Manifest } from './archive-format.js';
import { Arrivals, type Arrival } from './arrivals.js';
import { ImportCommit } from './import-commit.js';
import { ImportEntries } from './import-entries.js';
import { byName, type ImportRequest, type Run } from './import-run.js';
import { ArchiveReader } from './read-archive.js';

const MAX_NOTES = 1000;
const BATCH_ENTRIES = 200;
const BATCH_BYTES = 2 * 1024 * 1024;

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

/** Reads and stages the whole archive before anything in the pod changes. */
@Injectable()
export class Importing {
  constructor(
    private readonly arrivals: Arrivals,
    private readonly entries: ImportEntries,
    private readonly contents: Contents,
    private readonly commit: ImportCommit,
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
      await this.commit.apply(run, manifest.origin !== 'podstead');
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
}
