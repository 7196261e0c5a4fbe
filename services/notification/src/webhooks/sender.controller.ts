import { Controller, Get, Header } from '@nestjs/common';
import type { Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller } from '@podstead/service-runtime';
import { senderOf } from './sender.js';
import { SigningKeys } from './signing-keys.js';

/** What a receiver needs to check that a message came from here. */
@Controller('notifications')
@Access('public')
export class SenderController {
  constructor(private readonly keys: SigningKeys) {}

  @Get('jwks')
  async keySet(@CurrentCaller() { tenant }: Caller): Promise<object> {
    const { id, publicJwk } = await this.keys.of(tenant.id);
    return { keys: [{ ...publicJwk, kid: id, alg: 'ES256', use: 'sig' }] };
  }

  @Get('sender')
  @Header('content-type', 'text/turtle')
  profile(@CurrentCaller() { tenant }: Caller): string {
    const { webId, issuer } = senderOf(tenant);
    return `<${webId}> a <http://xmlns.com/foaf/0.1/Agent>;\n  <http://www.w3.org/ns/solid/terms#oidcIssuer> <${issuer}>.\n`;
  }

  @Get('.well-known/openid-configuration')
  discovery(@CurrentCaller() { tenant }: Caller): object {
    const { issuer, keySet } = senderOf(tenant);
    return { issuer, jwks_uri: keySet };
  }
}
