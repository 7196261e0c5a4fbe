import { Controller, Get, Param, Req, Res } from '@nestjs/common';
import { ACCESS_CONTEXT, SOLID_VC } from '@podstead/credentials';
import { acceptedRanges } from '@podstead/http-headers';
import { Problem } from '@podstead/problems';
import type { Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller, requestContextOf } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { sendJsonLd } from '../http/send-json-ld.js';
import { SigningKeys } from '../keys/signing-keys.js';
import { issuerOf } from '../model/credential-record.js';

const ISSUER_CONTEXT = [
  'https://w3id.org/security/v2',
  {
    name: 'https://schema.org/name',
    description: 'https://schema.org/description',
    termsOfService: { '@id': 'https://schema.org/termsOfService', '@type': '@id' },
  },
];

@Controller()
@Access('public')
export class DiscoveryController {
  constructor(private readonly keys: SigningKeys) {}

  @Get('.well-known/vc-configuration')
  configuration(@CurrentCaller() { tenant }: Caller, @Res() reply: FastifyReply): void {
    const issuer = issuerOf(tenant);
    const members = {
      issuerService: `${issuer}/issue`,
      verifierService: `${issuer}/verify`,
      statusService: `${issuer}/status`,
      derivationService: `${issuer}/derive`,
      queryService: `${issuer}/query`,
      supportedSignatureTypes: ['Ed25519Signature2020'],
    };
    // Inrupt's libraries fetch any context that this document names, and find no endpoints if they cannot.
    const terms = Object.keys(members).map((term) => [term, { '@id': SOLID_VC + term, '@type': '@id' }] as const);
    sendJsonLd(reply, { '@context': [Object.fromEntries(terms)], ...members });
  }

  /** The issuer's controller document, from which verifiers learn which keys may sign for it. */
  @Get()
  async issuer(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    const { tenant, url } = requestContextOf(request.raw);
    void reply.header('vary', [reply.getHeader('vary') ?? [], 'Accept'].flat().join(', '));
    if (url !== `${issuerOf(tenant)}/` || acceptedRanges(request.headers.accept).includes('text/html')) {
      return void reply.redirect(`${tenant.origins.wallet}/app/`, 302);
    }
    const { name, grantIssuerName, grantIssuerDescription, grantIssuerTerms } = tenant.settings;
    sendJsonLd(reply, {
      '@context': ISSUER_CONTEXT,
      id: issuerOf(tenant),
      name: grantIssuerName ?? name,
      description: grantIssuerDescription,
      termsOfService: grantIssuerTerms,
      assertionMethod: (await this.keys.published(tenant)).map(({ id }) => id),
    });
  }

  @Get('credentials/:version')
  context(@Param('version') version: string, @Res() reply: FastifyReply): void {
    if (version !== 'v1' && version !== 'v2') throw new Problem('not-found', 'The contexts are v1 and v2.');
    sendJsonLd(reply, ACCESS_CONTEXT[version]);
  }
}
