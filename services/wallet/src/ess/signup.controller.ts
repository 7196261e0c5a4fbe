import { Get, HttpCode, Post } from '@nestjs/common';
import type { AgentCaller } from '@podstead/service-contracts';
import { Access, CurrentCaller } from '@podstead/service-runtime';
import { SIGNED_IN } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import type { Party } from '../api/api-types.js';
import { Parties } from '../parties/parties.js';
import { WalletFolder } from './wallet-folder.js';

interface UserInfo extends Party {
  readonly signupRequired: boolean;
}

@Access(SIGNED_IN)
@ApiController('datawallet')
export class SignupController {
  constructor(
    private readonly folder: WalletFolder,
    private readonly parties: Parties,
  ) {}

  @Get('login/userInfo')
  async userInfo(@CurrentCaller() caller: AgentCaller): Promise<UserInfo> {
    const { webId } = caller.agent;
    const partyOf = await this.parties.lookUp(caller, [webId]);
    return { ...partyOf(webId), signupRequired: !(await this.folder.isPrepared(caller)) };
  }

  @Post('signup')
  @HttpCode(200)
  async signUp(@CurrentCaller() caller: AgentCaller): Promise<UserInfo> {
    await this.folder.prepare(caller);
    return this.userInfo(caller);
  }
}
