import { Controller, Get, HttpCode, Post } from '@nestjs/common';
import type { AgentCaller } from '@podstead/service-contracts';
import { CurrentCaller } from '@podstead/service-runtime';
import type { Party } from '../api/api-types.js';
import { Parties } from '../parties/parties.js';
import { SignedIn } from '../sessions/signed-in.js';
import { WalletFolder } from './wallet-folder.js';

interface UserInfo extends Party {
  readonly signupRequired: boolean;
}

@SignedIn()
@Controller('datawallet')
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
