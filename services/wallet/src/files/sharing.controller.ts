import { Get, Put, Query } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import { StorageApi, type AgentCaller } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { z } from 'zod';
import { withRight } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import type { AccessView } from '../api/api-types.js';
import { PAGE_SIZE } from '../api/paging.js';
import { SUCCESS, type Success } from '../api/success.js';
import { Grants } from '../grants/grants.js';
import { webIdSchema } from '../model/policy.js';
import { modesSchema } from '../model/terms.js';
import { Parties } from '../parties/parties.js';
import { credentialView } from '../requests/request-view.js';
import { CurrentSpace, ownSpace, SPACE_PATHS, type Space } from '../spaces/space.js';
import { OwnResources } from './own-resources.js';

const sharingSchema = z.strictObject({
  with: z.union([z.literal('public'), webIdSchema], 'It must be a WebID, or "public".'),
  modes: z.array(modesSchema.element),
});

@Access(withRight('manage'))
@ApiController()
export class SharingController {
  constructor(
    private readonly resources: OwnResources,
    private readonly storage: StorageApi,
    private readonly grants: Grants,
    private readonly parties: Parties,
  ) {}

  @Get(SPACE_PATHS.map((path) => `${path}/files/access`))
  async explain(
    @CurrentCaller() caller: AgentCaller,
    @CurrentSpace() space: Space,
    @Query() query: unknown,
  ): Promise<AccessView> {
    const { owner, url } = await this.resources.open(space, query);
    const [rules, grants] = await Promise.all([
      this.storage.explain(owner, { url }),
      this.grants.list(owner, { opens: url, limit: PAGE_SIZE }),
    ]);
    const partyOf = await this.parties.lookUp(caller, [
      ...rules.flatMap(({ party }) => (party.kind === 'agent' ? party.webId : [])),
      ...grants.items.flatMap(({ recipients }) => recipients),
    ]);
    return {
      rules: rules.map((rule) => ({
        ...rule,
        person: rule.party.kind === 'agent' ? partyOf(rule.party.webId) : undefined,
      })),
      grants: {
        total: grants.total,
        items: grants.items.map((grant) => ({ ...credentialView(grant), recipients: grant.recipients.map(partyOf) })),
      },
    };
  }

  /** Not for organizations, whose data is shared only through their policies. */
  @Put('datawallet/me/files/access')
  async share(
    @CurrentCaller() caller: AgentCaller,
    @Query() query: unknown,
    @JsonBody() body: unknown,
  ): Promise<Success> {
    const { url } = await this.resources.open(ownSpace(caller), query);
    await this.storage.share(caller, { url, ...parseInput(sharingSchema, body), members: url.endsWith('/') });
    return SUCCESS;
  }
}
