import { Injectable } from '@nestjs/common';
import { isProblem, Problem } from '@podstead/problems';
import { decodeText, TURTLE } from '@podstead/rdf';
import {
  AuthorizationApi,
  rulesSuffix,
  type AccessEntry,
  type Caller,
  type RulesDocument,
  type Sharing,
  type Target,
} from '@podstead/service-contracts';
import { Permissions } from '../access/permissions.js';
import { Outdated, untilCurrent } from '../commits/outdated.js';
import { notFound } from '../model/address.js';
import { checkWriteConditions, etagOf, type Conditions, type State } from '../model/conditions.js';
import { inlineContent } from '../model/content.js';
import { targetOf, type Located } from '../model/resource.js';
import type { Upload } from '../model/upload.js';
import { Processor } from '../processing/processor.js';
import { Turns } from '../processing/turns.js';
import { Intake } from '../resources/intake.js';

interface RulesWritten {
  readonly created: boolean;
  readonly etag: string;
}

const MAX_WAITING_PER_DOCUMENT = 500;

export const rulesUrlOf = ({ url, pod }: Pick<Located, 'url' | 'pod'>): string => url + rulesSuffix(pod);

export function stateOfRules({ version, modifiedAt }: RulesDocument): State {
  return { revision: version.replace(/[^\w-]/g, '-'), modifiedAt: modifiedAt ? new Date(modifiedAt) : undefined };
}

/** Access rules as documents. The authorization service keeps them, and decides who may see or change them. */
@Injectable()
export class Rules {
  private readonly turns = new Turns(MAX_WAITING_PER_DOCUMENT);

  constructor(
    private readonly authorization: AuthorizationApi,
    private readonly permissions: Permissions,
    private readonly intake: Intake,
    private readonly processor: Processor,
  ) {}

  read(caller: Caller, located: Located, toEdit = false): Promise<RulesDocument | undefined> {
    return this.ask(caller, located, (target) => this.authorization.readRules(caller, { ...target, toEdit }));
  }

  explain(caller: Caller, located: Located): Promise<AccessEntry[]> {
    return this.ask(caller, located, (target) => this.authorization.explain(caller, target));
  }

  share(caller: Caller, located: Located, sharing: Sharing): Promise<AccessEntry[]> {
    return this.ask(caller, located, (target) => this.authorization.share(caller, { ...sharing, ...target }));
  }

  async put(caller: Caller, located: Located, upload: Upload): Promise<RulesWritten> {
    await this.read(caller, located, true);
    const { content, mediaType } = await this.intake.auxiliary(upload);
    const material = { caller, podId: located.pod.id, content, isNew: true };
    const converted = await this.processor.run('rewrite', material, {
      mediaType,
      to: TURTLE,
      baseIri: rulesUrlOf(located),
    });
    const turtle = mediaType === TURTLE ? decodeText(content.body ?? '') : converted;
    return this.replace(caller, located, upload.conditions, () => Promise.resolve(turtle));
  }

  async patch(caller: Caller, located: Located, upload: Upload): Promise<RulesWritten> {
    await this.read(caller, located, true);
    const baseIri = rulesUrlOf(located);
    const { patch, size } = await this.intake.patch(caller, located.pod.id, baseIri, upload);
    return this.replace(caller, located, upload.conditions, (turtle = '') => {
      if (patch.length === 0) return Promise.resolve(turtle);
      const material = { caller, podId: located.pod.id, content: inlineContent(turtle), extraBytes: size };
      return this.processor.run('rewrite', material, { mediaType: TURTLE, to: TURTLE, baseIri, patch });
    });
  }

  delete(caller: Caller, located: Located, conditions: Conditions): Promise<void> {
    return untilCurrent(async () => {
      const current = await this.read(caller, located, true);
      if (!current) throw notFound();
      checkWriteConditions(conditions, stateOfRules(current));
      const replaces = current.version;
      await this.ask(caller, located, (target) => this.authorization.deleteRules(caller, { ...target, replaces }));
    });
  }

  private replace(
    caller: Caller,
    located: Located,
    given: Conditions,
    rewrite: (turtle: string | undefined) => Promise<string>,
  ): Promise<RulesWritten> {
    // An ACR always exists, yet Inrupt's client sends `If-None-Match: *` when it replaces one.
    const conditions = located.pod.accessControl === 'acp' ? { ...given, 'if-none-match': undefined } : given;
    const attempt = async (): Promise<RulesWritten> => {
      const current = await this.read(caller, located, true);
      checkWriteConditions(conditions, current && stateOfRules(current));
      const turtle = await rewrite(current?.turtle);
      const write = (target: Target): Promise<RulesDocument> =>
        this.authorization.writeRules(caller, { ...target, turtle, replaces: current?.version });
      const written = turtle === current?.turtle ? current : await this.ask(caller, located, write);
      return { created: !current, etag: etagOf(stateOfRules(written).revision) };
    };
    return this.turns.take(`${located.pod.id} ${located.path}`, () => untilCurrent(attempt));
  }

  private async ask<Result>(
    caller: Caller,
    located: Located,
    call: (target: Target) => Promise<Result>,
  ): Promise<Result> {
    const refusal = (): Problem =>
      this.permissions.refusal(caller, { ...located, url: rulesUrlOf(located) }, ['control']);
    if (!located.resource) {
      const { modes } = await this.permissions.decide(caller, located);
      throw modes.includes('control') ? notFound() : refusal();
    }
    try {
      return await call(targetOf(located));
    } catch (error) {
      if (isProblem(error, 'forbidden') || isProblem(error, 'unauthenticated')) throw refusal();
      if (isProblem(error, 'precondition-failed')) throw new Outdated();
      throw error instanceof Problem && error.status < 500 ? error : this.permissions.undecided(error);
    }
  }
}
