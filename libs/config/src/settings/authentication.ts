import { setting, type SettingGroup } from '../model/setting.js';
import { choice, duration, flag, httpUrl, listOf } from '../model/value-types.js';

const algorithm = choice('ES256', 'ES384', 'ES512', 'RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512', 'EdDSA');

export const authentication = {
  title: 'Token checking',
  process: {
    clockTolerance: setting(duration, {
      default: 'PT4M',
      doc: "How far a client's clock may be from ours, in either direction. It is also how long a DPoP proof lasts.",
    }),
  },
  tenant: {
    issuerAllowList: setting(listOf(httpUrl), {
      default: '',
      aliases: ['INRUPT_JWT_ISSUER_ALLOW_LIST'],
      doc: "If not empty, the only OpenID providers that are trusted besides the tenant's own.",
    }),
    issuerDenyList: setting(listOf(httpUrl), {
      default: '',
      aliases: ['INRUPT_JWT_ISSUER_DENY_LIST'],
      doc: 'OpenID providers that are never trusted. It wins over the allow list.',
    }),
    tokenAlgorithms: setting(listOf(algorithm), {
      default: 'ES256,RS256',
      aliases: ['INRUPT_JWT_ALLOWED_SIGNATURE_ALGORITHMS'],
      doc: 'The algorithms with which a token may be signed.',
    }),
    allowProofsWithoutAth: setting(flag, {
      default: 'true',
      doc: "Accept DPoP proofs that lack the token's hash, as Inrupt's JavaScript libraries send them.",
    }),
    allowBearerTokens: setting(flag, {
      default: 'true',
      doc: 'Accept tokens that were issued without a DPoP key. If false, a UMA token is worth only the grants in it.',
    }),
    allowIdTokens: setting(flag, {
      default: 'true',
      doc: "Accept ID tokens whose audience includes `solid`, as Inrupt's Java library sends them.",
    }),
  },
} satisfies SettingGroup;
