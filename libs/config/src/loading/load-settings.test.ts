import { afterAll, describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { parseEnvironmentFile } from '../files/environment-file.js';
import { inHours, inSeconds } from '../model/aliases.js';
import { family } from '../model/family.js';
import { environmentName, setting } from '../model/setting.js';
import { byteSize, duration, text } from '../model/value-types.js';
import { ALL_SETTINGS, SETTING_GROUPS } from '../settings/schema.js';
import { loadSettings, withOverrides } from './load-settings.js';
import { SettingsReader } from './settings-reader.js';
import { environmentSource, fileSource } from './sources.js';

const directory = mkdtempSync(join(tmpdir(), 'podstead-config-'));
afterAll(() => rmSync(directory, { recursive: true }));

function aFile(content: string | Buffer) {
  const path = join(directory, 'settings');
  writeFileSync(path, content);
  return path;
}
const fromEnvironment = (environment) => loadSettings({ environment });
const fromFile = (content) => loadSettings({ file: aFile(content) });

describe('the schema', () => {
  it('has each key once', () => {
    const keys = SETTING_GROUPS.flatMap(({ process, tenant }) => [...Object.keys(process), ...Object.keys(tenant)]);
    expect(keys.sort()).toEqual([...ALL_SETTINGS.keys()].sort());
  });

  it('knows every key in a file', () => {
    const keys = [...ALL_SETTINGS.keys()];
    const { entries } = fileSource(aFile(keys.map((key) => `${key}:`).join('\n')));
    expect(entries.map(({ variable }) => variable)).toEqual(keys.map(environmentName));
  });
});

describe('sources', () => {
  it('prefers flags to the environment, and that to the file, and remembers what was given', () => {
    const settings = loadSettings({
      flags: { port: '1' },
      environment: { PODSTEAD_PORT: '2', PODSTEAD_HOST: '::', PODSTEAD_NAME: '', PODSTEAD_ADMIN_TOKEN: 'x'.repeat(16) },
      file: aFile('port: 3\nhost: 0.0.0.0\nname: Clinic'),
    });
    expect(settings).toMatchObject({ port: 1, host: '::', tenantDefaults: { name: 'Clinic' } });
    expect(settings.given).toEqual({
      port: { name: '--port', written: '1' },
      host: { name: 'PODSTEAD_HOST', written: '::' },
      name: { name: `name in ${directory}/settings`, written: 'Clinic' },
      adminToken: { name: 'PODSTEAD_ADMIN_TOKEN' },
    });
  });

  it('lists all mistakes together, those across settings too, and repeats no secret', () => {
    const environment = {
      PODSTEAD_PORT: 'x',
      PODSTEAD_ADMIN_TOKEN: 'hunter2',
      PODSTEAD_LOG_REDACTION_A_ACTION: 'DROP',
    };
    const load = () => loadSettings({ environment, file: aFile('baseUri: http://a.example') });
    expect(load).toThrow(/baseUri in .* Did you mean baseUrl\?\n.*PORT must .*"x".\n.*TOKEN must .*\n.*rule A needs/);
    expect(load).not.toThrow(/hunter2/);
  });

  it('refuses two names of one setting only if they disagree', () => {
    expect(fromEnvironment({ PODSTEAD_LOG_LEVEL: 'warn', QUARKUS_LOG_LEVEL: 'WARNING' }).logLevel).toBe('warn');
    expect(() => fromEnvironment({ PODSTEAD_LOG_LEVEL: 'warn', QUARKUS_LOG_LEVEL: 'INFO' })).toThrow(
      'PODSTEAD_LOG_LEVEL and QUARKUS_LOG_LEVEL are the same setting, but differ.',
    );
  });

  it('warns of misspelt variables, but not of those that Kubernetes adds', () => {
    const { port, warnings } = fromEnvironment({
      PODSTEAD_PORT: 'tcp://10.0.0.1:80',
      PODSTEAD_PORT_80_TCP_PROTO: 'tcp',
      PODSTEAD_STORAGE_PORT: 'tcp://10.0.0.2:80',
      PODSTEAD_STORAGE_SERVICE_HOST: '10.0.0.2',
      PODSTEAD_STORAGE_SERVICE_PORT_HTTP: '80',
      PODSTEAD_BASEURL: 'https://pods.example',
      INRUPT_NO_COUNTERPART: '1',
    });
    expect(port).toBe(3000);
    expect(warnings).toEqual([
      'PODSTEAD_BASEURL is not a setting. Did you mean PODSTEAD_BASE_URL?',
      'INRUPT_NO_COUNTERPART is not a setting.',
    ]);
  });

  it("checks a tenant's overrides", () => {
    const { tenantDefaults } = loadSettings();
    expect(withOverrides(tenantDefaults, { name: 'Clinic' }).name).toBe('Clinic');
    expect(() => withOverrides(tenantDefaults, { port: 1, administrators: 'x' })).toThrow(/port is not.*must be/);
  });
});

describe('aliases and families', () => {
  const read = (definition, environment) => {
    const reader = new SettingsReader([environmentSource(environment)]);
    return { ...reader.readAll(new Map([['thing', definition]])), mistakes: reader.mistakes };
  };

  it('converts hours and seconds', () => {
    const definition = setting(duration, { doc: '', aliases: [inHours('HOURS'), inSeconds('SECONDS')] });
    expect(read(definition, { HOURS: '2', SECONDS: '7200' })).toEqual({ thing: 7_200_000, mistakes: [] });
    expect(read(definition, { HOURS: 'PT2H' }).mistakes).toEqual(['HOURS must be a number of hours, not "PT2H".']);
  });

  it('reads keys by id, keeping the letter case', () => {
    const keys = family(text, { doc: '', aliases: ['KEYS'] });
    expect(read(keys, { KEYS_aB12: 'one', PODSTEAD_THING_c: 'two' }).thing).toEqual({ aB12: 'one', c: 'two' });
  });

  it('joins the properties of a rule from several sources', () => {
    const { logRedaction } = loadSettings({
      environment: { INRUPT_LOGGING_REDACTION_WEB_ID_ACTION: 'sha256' },
      file: aFile('logRedaction:\n  WEB_ID: { field: webId, action: DROP }'),
    });
    expect(logRedaction).toEqual({ WEB_ID: { field: 'webId', action: 'SHA256' } });
    expect(() => fromFile('logRedaction: { A: { feild: x } }')).toThrow(/logRedaction.A.feild in .* is not a setting/);
  });

  it.each([
    ['FINEST', 'trace'],
    ['FINE', 'debug'],
    ['SEVERE', 'error'],
    ['OFF', 'silent'],
  ])('reads the Java level %s as %s', (QUARKUS_LOG_LEVEL, level) => {
    expect(fromEnvironment({ QUARKUS_LOG_LEVEL }).logLevel).toBe(level);
  });

  it('gives the driver what a JDBC URL and its credentials say', () => {
    const password = 'p#ss/w@rd%41 +é';
    const { databaseUrl } = loadSettings({
      environment: { QUARKUS_DATASOURCE_PASSWORD: password },
      file: aFile(
        'quarkus.datasource.jdbc.url=jdbc:postgresql://db.example:5433/vc?sslmode=require&user=ess&options=-c%20x=1',
      ),
    });
    const ssl = { rejectUnauthorized: false };
    const { connectionParameters } = new pg.Client(databaseUrl);
    expect(connectionParameters).toMatchObject({ host: 'db.example', port: 5433, database: 'vc', user: 'ess', ssl });
    expect([connectionParameters.password, connectionParameters.options]).toEqual([password, undefined]);
  });

  it.each([
    [{ QUARKUS_DATASOURCE_USERNAME: 'ess' }, /USERNAME goes with QUARKUS_DATASOURCE_JDBC_URL/],
    [{ QUARKUS_DATASOURCE_JDBC_URL: 'jdbc:mysql://a/b' }, /must be a JDBC URL/],
    [{ QUARKUS_DATASOURCE_JDBC_URL: 'jdbc:postgresql://a,b/c' }, /with one host/],
    [{ PODSTEAD_TRUSTED_PROXIES: 'nginx' }, /an IP address or a CIDR range/],
    [{ PODSTEAD_TRUSTED_PROXIES: '10.0.0.0/33' }, /an IP address or a CIDR range/],
    [{ PODSTEAD_OUTBOUND_ALLOW_LIST: 'sso.corp.example:8443' }, /no scheme or port/],
    [{ PODSTEAD_OUTBOUND_ALLOW_LIST: '10.0.0.256' }, /a host name, an IP address/],
    [{ PODSTEAD_DATABASE_URL: 'postgres://me:12#34@db/x' }, /# written as %23/],
    [{ PODSTEAD_LOG_REDACTION_A_PATTERN: '\\Qa\\E' }, /must be a regular expression/],
    [{ PODSTEAD_LOG_REDACTION_A_PATTERN: 'a', PODSTEAD_LOG_REDACTION_A_ACTION: 'PLAIN' }, /only on a FIELD/],
    [{ PODSTEAD_LOG_REDACTION_A_FIELD: 'a', PODSTEAD_LOG_REDACTION_A_ACTION: 'PRIORITIZE' }, /needs a LEVEL/],
  ])('refuses %j', (environment, message) => {
    expect(() => fromEnvironment(environment)).toThrow(message);
  });
});

describe('values', () => {
  it('takes host names, addresses and ranges for the outbound guard', () => {
    const entries = ['SSO.corp.example', 'login', '10.1.2.3', '10.0.0.0/8', '::1', 'fd00::/64'];
    expect(fromEnvironment({ PODSTEAD_OUTBOUND_ALLOW_LIST: entries.join(', ') }).outboundAllowList).toEqual(entries);
  });

  it.each([
    [byteSize, '20Mi', 20 << 20],
    [byteSize, '1.5 kb', 1536],
    [byteSize, '1.5', undefined],
    [duration, 'p1dt0.5s', 86_400_500],
    [duration, 'PT1.2.3S', undefined],
    [duration, 'P1M', undefined],
    [duration, 'PT', undefined],
  ])('case %#', (type, written, value) => {
    expect(type.schema.safeParse(written).data).toBe(value);
  });
});

describe('files', () => {
  const lines = '# Ours\r\nexport PODSTEAD_NAME="Clinique de l\'Été"\r\nPORT=1\r\npodstead_port = 8080 # public\r\n';

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${lines}`)],
    ['UTF-16', Buffer.from(`\uFEFF${lines}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(lines, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${lines}`, 'utf16le').swap16()],
    ['YAML', "\uFEFFname: Clinique de l'Été\r\nPort: 8080\r\ndata-dir: |\r\n  A=b\r\n"],
    ['JSON', '\uFEFF{\r\n\t"name": "Clinique de l\'Été",\r\n\t"port": 8080\r\n}'],
  ])('reads %s', (_, content) => {
    expect(fromFile(content)).toMatchObject({ port: 8080, tenantDefaults: { name: "Clinique de l'Été" } });
  });

  it('keeps the digits of a token in YAML', () => {
    expect(fromFile('adminToken: 00123456789012345678').adminToken).toBe('00123456789012345678');
  });

  it.each([
    ['A=pa#ss', 'pa#ss'],
    ['A=#pass', '#pass'],
    ['A=https://id.example/card#me # a WebID', 'https://id.example/card#me'],
    ['A="a # b" # c', 'a # b'],
    ['A= # nothing', ''],
    ['A="C:\\new\\"', 'C:\\new\\'],
    ['A="say \\"hi\\""', 'say "hi"'],
    ["A='one\r\ntwo'\r\n", 'one\ntwo'],
  ])('reads %j', (line, A) => {
    expect(parseEnvironmentFile(line, 'f')).toEqual({ A });
  });

  it.each([
    ['A=pa #ss', /Line 1 is ambiguous/],
    ['A=1\nPODSTEAD_PORT 80', /Line 2 is not of the form/],
    ['A="open\nB="x"', /Line 1 must end with the quote/],
    ['A=“x”', /curly quotes/],
    [Buffer.from('A=été', 'latin1'), /save it as UTF-8/],
  ])('refuses %j', (content, message) => {
    expect(() => fromFile(content)).toThrow(message);
  });

  it('never silently changes a value that has no space', () => {
    const property = fc.property(fc.stringMatching(/^[!#-&(-~][!-~]*$/), (A) => {
      expect(parseEnvironmentFile(`A=${A}\r\nB=1`, 'f')).toEqual({ A, B: '1' });
    });
    fc.assert(property);
  });
});
