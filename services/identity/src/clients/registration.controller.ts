import { Controller, Post, Req, Res } from '@nestjs/common';
import { networkOf } from '@podstead/outbound-http';
import { Problem } from '@podstead/problems';
import { Access, Clock, JsonBody, requestContextOf } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { epochSeconds, RecordStore } from '../records/record.store.js';
import { digestOf, newSecret } from '../secrets/secrets.js';
import { Throttle } from '../throttling/throttle.js';
import { AppMetadata, mistakesIn } from './client-metadata.js';
import { SOLID } from './solid-resource.js';

/** Browser apps register at every login. A registration is kept for longer once it has been given a token. */
const UNUSED_LIFETIME_MS = 86_400_000;
const MAX_METADATA_LENGTH = 20_000;

const Registration = AppMetadata.extend({
  token_endpoint_auth_method: z
    .enum(['client_secret_basic', 'client_secret_post', 'none'])
    .default('client_secret_basic'),
  // OpenID Connect Dynamic Client Registration §2 sets this default.
  id_token_signed_response_alg: z.enum(['ES256', 'RS256']).default('RS256'),
}).refine(
  (metadata) => JSON.stringify(metadata).length <= MAX_METADATA_LENGTH,
  `may have at most ${MAX_METADATA_LENGTH} characters`,
);

/** RFC 7591. */
@Controller('oidc/register')
@Access('public')
export class RegistrationController {
  constructor(
    private readonly records: RecordStore,
    private readonly throttle: Throttle,
    private readonly clock: Clock,
  ) {}

  @Post()
  async register(@JsonBody() body: unknown, @Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    const { tenant, clientAddress } = requestContextOf(request.raw);
    const { data, error } = Registration.safeParse(body);
    if (error) {
      const code = error.issues[0]?.path[0] === 'redirect_uris' ? 'invalid_redirect_uri' : 'invalid_client_metadata';
      return reply.code(400).send({ error: code, error_description: mistakesIn(error) });
    }
    const wait = await this.throttle.attempt(
      tenant,
      `register ${networkOf(clientAddress)}`,
      tenant.settings.registrationsPerAddress,
    );
    if (wait > 0) {
      throw new Problem('too-many-requests', 'Too many apps have registered from this address. Try again later.', {
        headers: { 'retry-after': String(wait) },
      });
    }

    const client = { ...data, client_id: randomUUID(), client_id_issued_at: epochSeconds(this.clock.now()) };
    const secret = data.token_endpoint_auth_method === 'none' ? undefined : newSecret();
    const stored = { ...client, client_secret: secret && digestOf(secret) };
    await this.records.save(tenant, 'Client', client.client_id, stored, UNUSED_LIFETIME_MS);
    return reply
      .code(201)
      .header('cache-control', 'no-store')
      .send({
        ...client,
        response_types: ['code'],
        scope: SOLID.scope,
        ...(secret && { client_secret: secret, client_secret_expires_at: 0 }),
      });
  }
}
