import type { FastifyReply } from 'fastify';

/** Sent as bytes, so that the type gets no charset. Inrupt's libraries also need the `Content-Length` that this sets. */
export function sendJsonLd(reply: FastifyReply, document: string | object): void {
  const text = typeof document === 'string' ? document : JSON.stringify(document);
  void reply.type('application/ld+json').send(Buffer.from(text));
}
