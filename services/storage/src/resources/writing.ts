import { Injectable } from '@nestjs/common';
import { isContainerPath, resourceUrl, ROOT_PATH, type ResourcePath } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { Caller } from '@podstead/service-contracts';
import type { Document, Entry, Written } from '../commits/draft.js';
import { Outdated, untilCurrent } from '../commits/outdated.js';
import { PodWriter } from '../commits/pod-writer.js';
import { Contents } from '../content/contents.js';
import { BindingStore } from '../views/binding.store.js';
import { DESCRIPTION_SUFFIX, notFound, type Address } from './address.js';
import { checkWriteConditions, type Conditions } from './conditions.js';
import { Finder } from './finder.js';
import { Intake, type SentRdf } from './intake.js';
import { checkNotView, methodsAt, notAllowed } from './methods.js';
import { Permissions } from './permissions.js';
import { descriptionRevision, slashTwinOf, type Located, type Resource } from './resource.js';
import { newMemberPath } from './slug.js';
import type { Upload } from './upload.js';

export interface NewMember extends Upload {
  readonly kind: 'document' | 'container';
  readonly slug: string | undefined;
}

/** After a body that took longer, the rules are asked again, so that a slow sender cannot outlast a revocation. */
const DECISION_LIFETIME_MS = 2000;

export const descriptionState = (resource: Resource): { revision: string } => ({
  revision: descriptionRevision(resource),
});

/** Reads a body once, however often its write is tried. */
export class OnceRead<Body> {
  body: Body | undefined;

  async get(read: () => Promise<Body>): Promise<Body> {
    if (this.body !== undefined) return this.body;
    const start = performance.now();
    this.body = await read();
    if (performance.now() - start > DECISION_LIFETIME_MS) throw new Outdated();
    return this.body;
  }
}

/** PUT and POST: authorize, take in the body, and then commit if the lineage is still the one that was authorized. */
@Injectable()
export class Writing {
  constructor(
    private readonly finder: Finder,
    private readonly permissions: Permissions,
    private readonly intake: Intake,
    private readonly writer: PodWriter,
    private readonly contents: Contents,
    private readonly bindings: BindingStore,
  ) {}

  put(caller: Caller, address: Address, upload: Upload): Promise<Written> {
    return this.receiving(caller, upload, async (entryAt) => {
      const located = await this.finder.locate(caller.tenant, address);
      const actor = await this.permissions.requirePut(caller, located);
      checkNotView(located);
      // A large upload that is bound to fail is not waited for.
      if ((upload.size ?? 0) > 1024 * 1024) checkWriteConditions(upload.conditions, located.resource);
      const entry = await entryAt(located);
      return this.writer.change(caller.tenant, located, {}, (draft) => {
        checkWriteConditions(upload.conditions, draft.get(located.path));
        return draft.save(actor, located.path, entry);
      });
    });
  }

  post(caller: Caller, address: Address, member: NewMember): Promise<Written> {
    let slugIsTaken = false;
    return this.receiving(caller, member, async (entryAt) => {
      const located = await this.finder.locate(caller.tenant, address);
      const decision = await this.permissions.decide(caller, located);
      const actor = this.permissions.check(caller, located, decision, [located.resource ? 'append' : 'read']);
      if (!located.resource) throw notFound();
      checkNotView(located);
      if (!isContainerPath(located.path)) throw notAllowed(methodsAt(located), 'Only a container takes a POST.');

      const path = newMemberPath(located.path, member.kind, member.slug, slugIsTaken);
      const entry = await entryAt({ ...located, path, url: resourceUrl(located.pod.url, path), resource: undefined });
      const names: ResourcePath[] = [path, slashTwinOf(path)];
      return this.writer.change(caller.tenant, located, { paths: names }, (draft) => {
        // Inrupt's Java client sends `If-None-Match: *` and means the new member.
        checkWriteConditions({ ...member.conditions, 'if-none-match': undefined }, draft.get(located.path));
        slugIsTaken = names.some((name) => draft.get(name));
        if (slugIsTaken) throw new Outdated();
        return draft.save(actor, path, entry);
      });
    });
  }

  /** Without an upload, the description is cleared. */
  describe(caller: Caller, address: Address, conditions: Conditions, upload?: Upload): Promise<Written> {
    const sent = new OnceRead<SentRdf>();
    return untilCurrent(async () => {
      const located = await this.finder.locate(caller.tenant, address);
      const actor = await this.permissions.require(caller, located, located.resource ? 'write' : 'read');
      if (!located.resource) throw notFound();
      checkNotView(located);
      const rdf = upload && (await sent.get(() => this.intake.auxiliary(upload)));
      const baseIri = located.url + DESCRIPTION_SUFFIX;
      const description = rdf ? await this.intake.description(caller.tenant, located, rdf, baseIri) : null;
      return this.writer.change(caller.tenant, located, {}, (draft) => {
        const resource = draft.get(located.path);
        // A description that says nothing counts as absent for a client that means to create it.
        const isAbsent = !resource?.description && conditions['if-match'] === undefined;
        checkWriteConditions(conditions, resource && !isAbsent ? descriptionState(resource) : undefined);
        return draft.save(actor, located.path, { description });
      });
    });
  }

  delete(caller: Caller, address: Address, conditions: Conditions): Promise<void> {
    return untilCurrent(async () => {
      const located = await this.locateForDeletion(caller, address);
      const { path, resource } = located;
      const { target, above } = await this.permissions.decideWrite(caller, located, true);
      // Whether a container is empty, and whether a resource is missing, are both things that take Read to learn.
      const modes = !resource
        ? ['read' as const]
        : isContainerPath(path)
          ? (['read', 'write'] as const)
          : ['write' as const];
      const actor = this.permissions.check(caller, located, target, modes);
      if (!resource) throw notFound();
      for (const parent of above) this.permissions.check(caller, located, parent, ['write']);
      if (path === ROOT_PATH) throw notAllowed(methodsAt(located), 'The root of a pod cannot be deleted.');
      checkNotView(located);
      await this.bindings.checkNoneFrom(caller.tenant, located.pod.id, resource.id);
      await this.writer.change(caller.tenant, located, {}, (draft) => {
        if (draft.get(path)?.memberCount) throw new Problem('conflict', 'Delete the members of this container first.');
        checkWriteConditions(conditions, draft.get(path));
        draft.remove(actor, path);
      });
    });
  }

  /** Inrupt's Java client deletes a container by its URL without the final slash. */
  private async locateForDeletion({ tenant }: Caller, address: Address): Promise<Located> {
    const located = await this.finder.locate(tenant, address);
    if (located.resource || isContainerPath(address.path)) return located;
    const twin = await this.finder.locate(tenant, { ...address, path: slashTwinOf(address.path) });
    return twin.resource ? twin : located;
  }

  private async receiving(
    { tenant }: Caller,
    upload: Upload,
    attempt: (entryAt: (located: Located) => Promise<Entry>) => Promise<Written>,
  ): Promise<Written> {
    const document = new OnceRead<Document>();
    const statements = new OnceRead<SentRdf>();
    const entryAt = async (located: Located): Promise<Entry> => {
      if (!isContainerPath(located.path)) {
        return { document: await document.get(() => this.intake.document(tenant, located, upload)) };
      }
      const rdf = await statements.get(() => this.intake.auxiliary(upload));
      return { description: await this.intake.description(tenant, located, rdf) };
    };
    try {
      return await untilCurrent(() => attempt(entryAt));
    } finally {
      await this.contents.release(tenant.id, document.body?.content);
    }
  }
}
