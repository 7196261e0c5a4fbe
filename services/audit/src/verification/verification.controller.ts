import { Controller, HttpCode, Post } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import type { AuditVerification, Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { z } from 'zod';
import { checkpointSchema } from '../checkpoints/checkpoint.js';
import { Verifier } from './verifier.js';

const verificationRequest = z.strictObject({
  after: z.object({ position: z.int(), hash: z.string(), checkpoint: z.int() }).optional(),
  checkpoint: checkpointSchema.optional(),
});

@Controller('activity/verification')
export class VerificationController {
  constructor(private readonly verifier: Verifier) {}

  @Post()
  @HttpCode(200)
  @Access('operator')
  verify(@CurrentCaller() { tenant }: Caller, @JsonBody() body: unknown): Promise<AuditVerification> {
    return this.verifier.verify(tenant.id, parseInput(verificationRequest, body ?? {}));
  }
}
