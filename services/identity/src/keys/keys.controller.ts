import { Controller, HttpCode, Post } from '@nestjs/common';
import type { Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller } from '@podstead/service-runtime';
import { SigningKeys } from './signing-keys.js';

@Controller('admin/keys')
@Access('operator')
export class KeysController {
  constructor(private readonly keys: SigningKeys) {}

  @Post('rotate')
  @HttpCode(200)
  async rotate(@CurrentCaller() caller: Caller): Promise<{ keyIds: string[] }> {
    return { keyIds: await this.keys.rotate(caller) };
  }
}
