import { setting, type SettingGroup } from '../model/setting.js';
import { duration, flag, fromText, integer, listOf, text } from '../model/value-types.js';

const signingKey = fromText('at least 32 random characters, without spaces or commas', (value) =>
  /^[!-+\--~]{32,}$/.test(value) ? value : undefined,
);

export const audit = {
  title: 'Audit',
  process: {
    auditToStdout: setting(flag, {
      default: 'false',
      doc: "Also write each audit event to standard output, as a line of JSON in the shape of Inrupt's.",
    }),
    auditSigningKey: setting(signingKey, {
      secret: true,
      doc: 'Seals the audit trail, and must be the same on every replica of the audit service. If unset, one is made and kept in `audit/signing-key` in the data directory.',
    }),
    auditRetiredKeys: setting(listOf(signingKey), {
      default: '',
      secret: true,
      doc: 'Earlier signing keys, which are needed for as long as records that they sealed are kept.',
    }),
    auditAnchorDir: setting(text, {
      doc: "Holds each tenant's newest checkpoint, out of reach of the database's administrators. If unset: `audit/anchors` in the data directory.",
    }),
    auditCheckpointInterval: setting(duration, {
      default: 'PT10S',
      doc: 'How often a trail that has grown gets a signed checkpoint.',
    }),
    auditMinimumRetention: setting(duration, {
      default: 'P30D',
      doc: 'Audit events are kept at least this long, whatever a tenant has chosen.',
    }),
  },
  tenant: {
    auditRetention: setting(duration, { default: 'P365D', doc: 'How long audit events, and so activity, are kept.' }),
    activityRefusalsPerDay: setting(integer(0), {
      default: '200',
      doc: "How many refused requests a day show in one owner's activity; one caller's refusals of one kind take at most a quarter. The rest are only in the audit trail.",
    }),
  },
  *check(
    values: { auditCheckpointInterval: number; auditRetention: number; auditMinimumRetention: number },
    nameOf: (key: string) => string,
  ): Iterable<string> {
    if (values.auditCheckpointInterval < 100) yield `${nameOf('auditCheckpointInterval')} must be at least PT0.1S.`;
    if (values.auditRetention < values.auditMinimumRetention) {
      yield `${nameOf('auditRetention')} is shorter than ${nameOf('auditMinimumRetention')}, so lower that too.`;
    }
  },
} satisfies SettingGroup;
