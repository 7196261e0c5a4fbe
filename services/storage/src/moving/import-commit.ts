import { Injectable } from '@nestjs/common';
import { isContainerPath, ROOT_PATH, type ResourcePath } from '@podstead/identifiers';
import { AuthorizationApi } from '@podstead/service-contracts';
import type { Draft } from '../commits/draft.js';
import { PodWriter, rowsAround } from '../commits/pod-writer.js';
import { slashTwinOf } from '../model/resource.js';
import { descriptionOf } from '../resources/intake.js';
import type { Arrival } from './arrivals.js';
import { ImportEntries } from './import-entries.js';
import { byName, isRefusal, type Run } from './import-run.js';
import { refusedEntry } from './read-archive.js';

const PATHS_WITH_VERSIONS = `
  select path from unnest($3::text[]) as k(path)
  where exists (select from versions v where v.tenant = $1 and v.pod_id = $2 and v.path = k.path)`;

/** Rolls a dry run back. */
class Rehearsed extends Error {}

/** Gives the staged rules to incarnations that do not exist yet, and then commits all staged resources at once. */
@Injectable()
export class ImportCommit {
  constructor(
    private readonly entries: ImportEntries,
    private readonly authorization: AuthorizationApi,
    private readonly writer: PodWriter,
  ) {}

  async apply(run: Run, enableGrants: boolean): Promise<void> {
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
