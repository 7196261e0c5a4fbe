import { z } from 'zod';
import { setting, type SettingGroup } from '../model/setting.js';
import { duration, httpUrl, integer, structured } from '../model/value-types.js';

const promptClient = z.strictObject({
  id: z.string().min(1),
  url: httpUrl.schema,
  apiKey: z.string().regex(/^[ -~]+$/),
  apiKeyHeader: z
    .string()
    .regex(/^[\w-]+$/)
    .default('X-API-Key'),
});

export const wallet = {
  title: 'Wallet',
  process: {},
  tenant: {
    walletSessionLifetime: setting(duration, {
      default: 'P7D',
      doc: 'How long a sign-in to the wallet lasts.',
    }),
    maxOrganizationsPerPerson: setting(integer(0), {
      default: '10',
      doc: 'How many organizations one person may create. With 0, only administrators create them.',
    }),
    maxOrganizationMembers: setting(integer(1), {
      default: '500',
      doc: 'How many members an organization may have.',
    }),
    maxApprovalPolicies: setting(integer(1), {
      default: '200',
      doc: 'How many approval policies an organization may have.',
    }),
    accessPromptClients: setting(
      structured('a JSON list of objects with id, url, apiKey and optionally apiKeyHeader', z.array(promptClient)),
      {
        default: '[]',
        secret: true,
        doc: 'The applications that a wallet may prompt to send an access request, each with the key that it expects.',
      },
    ),
  },
} satisfies SettingGroup;
