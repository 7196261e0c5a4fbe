import { familyOfRecords } from '../model/family.js';
import {
  logLevel,
  redactionAction,
  redactionMistakes,
  redactionPattern,
  type RedactionRule,
} from '../model/log-types.js';
import { setting, type Setting, type SettingGroup } from '../model/setting.js';
import { flag, fromText, listOf, text } from '../model/value-types.js';

const headerName = fromText('a header name', (value) => (/^[\w!#$%&'*+.^`|~-]+$/.test(value) ? value : undefined));
const headerValue = fromText('a URL or other ASCII text', (value) => (/^[ -~]+$/.test(value) ? value : undefined));

function list(alias: string, doc: string, item = text): Setting<readonly string[]> {
  return setting(listOf(item), { default: '', aliases: [alias], doc });
}

export const logging = {
  title: 'Logging and request metadata',
  process: {
    logLevel: setting(logLevel, {
      default: 'info',
      aliases: ['QUARKUS_LOG_LEVEL'],
      doc: 'The lowest level that is logged.',
    }),
    logFile: setting(text, { doc: 'A file to which the log is appended, in place of standard output.' }),
    errorFile: setting(text, { doc: 'A file to which errors are appended, besides being in the log.' }),
    logSettingsAllow: list(
      'INRUPT_LOGGING_CONFIGURATION_PREFIX_ALLOW',
      'Settings with a name that starts with one of these, such as `PODSTEAD_` or `inrupt.vc.`, are logged at start-up. Secrets never are.',
    ),
    logSettingsDeny: list(
      'INRUPT_LOGGING_CONFIGURATION_PREFIX_DENY',
      'Prefixes of settings that are not logged, even if they are allowed.',
    ),
    logRedaction: familyOfRecords(
      {
        field: text,
        pattern: redactionPattern,
        exception: text,
        action: redactionAction,
        replacement: text,
        level: logLevel,
        enabled: flag,
      },
      { aliases: ['INRUPT_LOGGING_REDACTION'], doc: 'Rules that [redact the log](logging.md#redaction).' },
    ),
    logMetadataAllow: list('INRUPT_LOGGING_REQUEST_METADATA_ALLOW', 'Request properties that go into log lines.'),
    logMetadataDeny: list('INRUPT_LOGGING_REQUEST_METADATA_DENY', 'Request properties that never go into log lines.'),
    auditMetadataAllow: list(
      'INRUPT_AUDIT_PRODUCER_REQUEST_METADATA_ALLOW',
      'Request properties that go into audit events.',
    ),
    auditMetadataDeny: list(
      'INRUPT_AUDIT_PRODUCER_REQUEST_METADATA_DENY',
      'Request properties that never go into audit events.',
    ),
    propagatorHeaderAllow: list(
      'INRUPT_REQUEST_METADATA_PROPAGATOR_HEADER_ALLOW',
      'Request headers that become request properties, beside those of the `baggage` header.',
      headerName,
    ),
    propagatorHeaderDeny: list(
      'INRUPT_REQUEST_METADATA_PROPAGATOR_HEADER_DENY',
      'Request headers that never become request properties.',
      headerName,
    ),
    propagatorHeaderOverrides: setting(flag, {
      default: 'false',
      aliases: ['INRUPT_REQUEST_METADATA_PROPAGATOR_HEADER_OVERRIDES'],
      doc: 'Whether a header wins over a baggage entry of the same name.',
    }),
    reflectorHeaderAllow: list(
      'INRUPT_REQUEST_METADATA_REFLECTOR_HEADER_ALLOW',
      'Request properties that come back as response headers.',
      headerName,
    ),
    reflectorHeaderDeny: list(
      'INRUPT_REQUEST_METADATA_REFLECTOR_HEADER_DENY',
      'Request properties that never come back as response headers.',
      headerName,
    ),
    sourceUrl: setting(headerValue, {
      doc: "Where this server's source code can be had. It is sent as the `Source` response header.",
    }),
  },
  tenant: {},
  check: ({ logRedaction }: { logRedaction: Readonly<Record<string, RedactionRule>> }) =>
    redactionMistakes(logRedaction),
} satisfies SettingGroup;
