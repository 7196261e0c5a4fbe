import { Injectable } from '@nestjs/common';
import { isContainerPath, resourceUrl, type ResourcePath } from '@podstead/identifiers';
import type { Caller } from '@podstead/service-contracts';
import { Permissions } from '../access/permissions.js';
import type { Document, Entry, Written } from '../commits/draft.js';
import { Outdated, untilCurrent } from '../commits/outdated.js';
import { PodWriter } from '../commits/pod-writer.js';
import { Contents } from '../content/contents.js';
import { DESCRIPTION_SUFFIX, notFound, type Address } from '../model/address.js';
import { checkWriteConditions, type Conditions } from '../model/conditions.js';
import { checkNotView, methodsAt, notAllowed } from '../model/methods.js';
import { descriptionRevision, slashTwinOf, type Located } from '../model/resource.js';
import { newMemberPath } from '../model/slug.js';
import type { Upload } from '../model/upload.js';
import { Finder } from '../pods/finder.js';
import { Intake, type SentRdf } from './intake.js';
import { OnceRead } from './once-read.js';

export interface NewMember extends Upload {
  readonly kind: 'document' | 'container';
  readonly slug: string | undefined;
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
      const description = rdf ? await this.intake.description(caller, located, rdf, baseIri) : null;
      return this.writer.change(caller.tenant, located, {}, (draft) => {
        const resource = draft.get(located.path);
        // A description that says nothing counts as absent for a client that means to create it.
        const isAbsent = !resource?.description && conditions['if-match'] === undefined;
        checkWriteConditions(
          conditions,
          resource && !isAbsent ? { revision: descriptionRevision(resource) } : undefined,
        );
        return draft.save(actor, located.path, { description });
      });
    });
  }

  private async receiving(
    caller: Caller,
    upload: Upload,
    attempt: (entryAt: (located: Located) => Promise<Entry>) => Promise<Written>,
  ): Promise<Written> {
    const document = new OnceRead<Document>();
    const statements = new OnceRead<SentRdf>();
    const entryAt = async (located: Located): Promise<Entry> => {
      if (!isContainerPath(located.path)) {
        return { document: await document.get(() => this.intake.document(caller, located, upload)) };
      }
      const rdf = await statements.get(() => this.intake.auxiliary(upload));
      return { description: await this.intake.description(caller, located, rdf) };
    };
    try {
      return await untilCurrent(() => attempt(entryAt));
    } finally {
      await this.contents.release(caller.tenant.id, document.body?.content);
    }
  }
}
