import { Injectable } from '@nestjs/common';
import { ROOT_PATH } from '@podstead/identifiers';
import { givesSomeoneControl, requireWithinLimits } from '@podstead/policy';
import { Problem } from '@podstead/problems';
import type { Caller, Target } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { hash } from 'node:crypto';
import type { RulesRow } from '../schema/tables.js';
import { CompiledRules } from './compiled-rules.js';

export const hashOf = (turtle: string): string => hash('sha256', turtle, 'base64url').slice(0, 32);

export function idOf({ path, lineage }: Target): string {
  const self = lineage.at(-1);
  if (self?.path !== path) throw new Problem('not-found', 'Resource not found');
  return self.id;
}

/** The only way from Turtle to a row, so whatever is stored can be compiled. */
@Injectable()
export class RulesVetting {
  constructor(
    private readonly compiled: CompiledRules,
    private readonly clock: Clock,
  ) {}

  rowOf({ tenant }: Caller, target: Target, turtle: string): RulesRow {
    const { pod, path } = target;
    const { maxAccessRulesSize } = tenant.settings;
    if (Buffer.byteLength(turtle) > maxAccessRulesSize) {
      throw new Problem('too-large', `The access rules of one resource may have at most ${maxAccessRulesSize} bytes.`);
    }
    if (turtle.includes('\0')) throw new Problem('bad-request', 'Access rules may not contain the character U+0000.');

    const row = {
      tenant: tenant.id,
      resource_id: idOf(target),
      pod_id: pod.id,
      hash: hashOf(turtle),
      turtle,
      modified_at: this.clock.now(),
    };
    const rules = this.compiled.compile(pod, path, row);
    requireWithinLimits(rules);
    if (pod.accessControl === 'wac' && path === ROOT_PATH && !givesSomeoneControl(rules)) {
      throw new Problem('unprocessable', "The ACL of a pod's root must give someone acl:Control of the root.");
    }
    return row;
  }
}
