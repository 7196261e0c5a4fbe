import { isHttpUrl } from '@podstead/identifiers';
import { z } from 'zod';
import { setting, type SettingGroup } from '../model/setting.js';
import {
  choice,
  duration,
  fromText,
  httpUrl,
  integer,
  listOf,
  structured,
  text,
  type ValueType,
} from '../model/value-types.js';

const MAX_LOGO_LENGTH = 100_000;

function durationWithin(shortest: string, longest: string): ValueType<number> {
  const [min, max] = [duration.schema.parse(shortest), duration.schema.parse(longest)];
  return {
    expected: `an ISO 8601 duration from ${shortest} to ${longest}`,
    schema: duration.schema.refine((value) => value >= min && value <= max),
  };
}

const image = fromText(
  'an http or https URL, or a base64 data: URL of an image of up to 100,000 characters',
  (value) =>
    value.length <= MAX_LOGO_LENGTH && (isHttpUrl(value) || /^data:image\/[\w.+-]+;base64,[\w+/=]+$/.test(value))
      ? value
      : undefined,
);

const upstreamProvider = structured(
  'an object with issuer, clientId and clientSecret, and optionally label, scope and nameClaim',
  z.strictObject({
    issuer: httpUrl.schema,
    clientId: z.string().min(1),
    clientSecret: z.string().min(1),
    label: z.string().min(1).optional(),
    scope: z.string().default('openid profile email'),
    nameClaim: z.string().default('preferred_username'),
  }),
);

export const identity = {
  title: 'Identity',
  process: {
    signingKeyFile: setting(text, {
      doc: "A file with a private JWK (P-256 or RSA) that signs the first tenant's access tokens. It is made if it does not exist.",
    }),
    purgeBatchSize: setting(integer(1), {
      default: '100',
      aliases: ['INRUPT_PURGE_BATCH_SIZE'],
      doc: 'How many items a service removes in one step of a purge.',
    }),
    purgeInProgressTimeoutSeconds: setting(integer(1), {
      default: '120',
      aliases: ['INRUPT_PURGE_IN_PROGRESS_TIMEOUT_SECONDS'],
      doc: 'A purge that has made no progress for this long is stale, and any replica may take it over.',
    }),
    purgeProcessTaskEvery: setting(durationWithin('PT0.1S', 'P7D'), {
      default: 'PT5M',
      aliases: ['INRUPT_PURGE_PROCESS_TASK_EVERY'],
      doc: 'How often stale purges are looked for.',
    }),
    purgeCleanupTaskEvery: setting(durationWithin('PT0.1S', 'P7D'), {
      default: 'PT5H',
      aliases: ['INRUPT_PURGE_CLEANUP_TASK_EVERY'],
      doc: 'How often expired purge statuses are removed.',
    }),
    purgeStatusRetentionWindow: setting(duration, {
      default: 'P2D',
      aliases: ['INRUPT_PURGE_STATUS_RETENTION_WINDOW'],
      doc: 'How long the status of a finished purge is kept.',
    }),
  },
  tenant: {
    logo: setting(image, { doc: "The picture on the tenant's pages." }),
    signUp: setting(choice('open', 'invitation', 'closed'), {
      default: 'invitation',
      doc: 'Who may create an account on the sign-up page.',
    }),
    upstreamProvider: setting(upstreamProvider, {
      secret: true,
      doc: "A company's own OpenID provider, whose users may sign in here and get an account when they first do.",
    }),
    tokenLifetime: setting(durationWithin('PT1S', 'P1D'), {
      default: 'PT1H',
      doc: 'How long access and ID tokens last. Some client libraries misbehave below ten minutes.',
    }),
    loginLifetime: setting(durationWithin('PT1S', 'P365D'), {
      default: 'P30D',
      doc: "How long a browser's login, a consent and a refresh token last after an app last used them.",
    }),
    loginAttempts: setting(integer(1), {
      default: '10',
      doc: 'Wrong passwords allowed in one window for one account from one address. An account, and an address, get ten times as many in all.',
    }),
    throttleWindow: setting(durationWithin('PT1S', 'P1D'), {
      default: 'PT15M',
      doc: 'The window in which wrong passwords, sign-ups and app registrations are counted.',
    }),
    signUpsPerAddress: setting(integer(1), { default: '20', doc: 'Sign-ups allowed in one window from one address.' }),
    registrationsPerAddress: setting(integer(1), {
      default: '500',
      doc: 'Dynamic app registrations allowed in one window from one address.',
    }),
    profileClientAllowList: setting(listOf(text), {
      default: '',
      aliases: ['INRUPT_WEBID_ALLOWED_CLIENT_IDS'],
      doc: 'If not empty, the only apps with which people may edit their WebID profile.',
    }),
  },
} satisfies SettingGroup;
