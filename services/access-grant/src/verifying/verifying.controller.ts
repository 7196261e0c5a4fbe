import { Controller, HttpCode, Post } from '@nestjs/common';
import { isJsonObject, valuesOf } from '@podstead/credentials';
import { Problem } from '@podstead/problems';
import type { Caller, Verification } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { Verifier } from './verifier.js';

const UNCHECKED_PRESENTATION =
  'proof validation has failed: only unsigned presentations, with no challenge, can be verified here';

@Controller()
export class VerifyingController {
  constructor(private readonly verifier: Verifier) {}

  @Post('verify')
  @Access('optional')
  @HttpCode(200)
  async verify(@CurrentCaller() caller: Caller, @JsonBody() body: unknown): Promise<Verification> {
    const {
      verifiableCredential: credential,
      verifiablePresentation: presentation,
      options,
    } = isJsonObject(body) ? body : {};
    if (isJsonObject(credential) && presentation === undefined) return this.verifier.verify(caller, [credential]);
    if (!isJsonObject(presentation) || credential !== undefined) {
      throw new Problem('bad-request', 'The body needs either a "verifiableCredential" or a "verifiablePresentation".');
    }
    const result = await this.verifier.verify(caller, valuesOf(presentation.verifiableCredential));
    // A holder's own proof is not checked, and silence would suggest that it was.
    const claimsHolder = presentation.proof !== undefined || (isJsonObject(options) && !!options.challenge);
    return claimsHolder ? { ...result, errors: [...result.errors, UNCHECKED_PRESENTATION] } : result;
  }
}
