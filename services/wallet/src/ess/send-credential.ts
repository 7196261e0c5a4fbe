import type { IssuedCredential } from '@podstead/service-contracts';
import type { FastifyReply } from 'fastify';

/** As bytes, so that the media type gets no charset: clients compare it exactly. */
export function sendCredential(reply: FastifyReply, { credential }: IssuedCredential): void {
  void reply.type('application/ld+json').send(Buffer.from(JSON.stringify(credential)));
}
