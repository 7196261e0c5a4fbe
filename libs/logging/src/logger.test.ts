import { afterAll, describe, expect, it } from '@jest/globals';
import { loadSettings } from '@podstead/config';
import { hash, randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger } from './logger.js';
import { MetadataPolicy } from './request-metadata.js';

const directory = mkdtempSync(join(tmpdir(), 'podstead-logs-'));
afterAll(() => rmSync(directory, { recursive: true }));

const linesIn = (path) =>
  readFileSync(path, 'utf8')
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

function logged(environment, act?) {
  const logFile = join(directory, randomUUID());
  const logger = createLogger(loadSettings({ environment, flags: { logFile } }));
  act?.(logger);
  return linesIn(logFile).map((line) => ({ ...line, time: undefined }));
}

const rule = (properties) =>
  Object.fromEntries(
    Object.entries(properties).map(([key, value]) => [`INRUPT_LOGGING_REDACTION_MY_RULE_${key}`, value]),
  );

describe('the log', () => {
  it('starts empty, and leaves out what is below its level', () => {
    const act = (logger) => [logger.info('quiet'), logger.warn('loud')];
    expect(logged({ QUARKUS_LOG_LEVEL: 'WARNING' }, act)).toEqual([{ level: 'warn', msg: 'loud' }]);
  });

  it('copies errors to the error file', () => {
    const PODSTEAD_ERROR_FILE = join(directory, 'errors');
    expect(logged({ PODSTEAD_ERROR_FILE }, (logger) => [logger.warn('a'), logger.error('b')])).toHaveLength(2);
    expect(linesIn(PODSTEAD_ERROR_FILE)).toMatchObject([{ msg: 'b' }]);
  });

  it('names a file that it cannot open', () => {
    expect(() => logged({ PODSTEAD_ERROR_FILE: directory })).toThrow(/The error file .* cannot be opened/);
  });

  it('warns of a misspelt variable', () => {
    expect(logged({ PODSTEAD_PROT: '1' })).toEqual([{ level: 'warn', msg: expect.stringContaining('PODSTEAD_PORT?') }]);
  });
});

describe('settings at start-up', () => {
  it('logs those that are allowed and not denied, by any of their names', () => {
    const [{ configuration }] = logged({
      INRUPT_LOGGING_CONFIGURATION_PREFIX_ALLOW: 'inrupt.jwt.issuer.,PODSTEAD_SHUTDOWN_T',
      INRUPT_LOGGING_CONFIGURATION_PREFIX_DENY: 'inrupt.jwt.issuer.deny-list',
      INRUPT_JWT_ISSUER_ALLOW_LIST: 'https://op.example',
    });
    expect(configuration).toEqual({
      PODSTEAD_ISSUER_ALLOW_LIST: 'https://op.example',
      PODSTEAD_SHUTDOWN_TIMEOUT: 'PT10S',
    });
  });

  it('never logs a secret', () => {
    const lines = logged({
      PODSTEAD_LOG_SETTINGS_ALLOW: 'PODSTEAD_,QUARKUS_',
      PODSTEAD_ADMIN_TOKEN: 'hunter2-hunter2-hunter2',
      QUARKUS_DATASOURCE_JDBC_URL: 'jdbc:postgresql://db/hunter2',
      ...rule({ PATTERN: 'hunter2|x{9}', ENABLED: 'false' }),
    });
    expect(lines[0].configuration.PODSTEAD_PORT).toBe('3000');
    expect(JSON.stringify(lines)).not.toContain('hunter2');
  });
});

describe('redaction', () => {
  const act = (logger) => logger.child({ agent: 'Mira' }).info({ inner: [{ agent: 'Mira' }] }, 'Hello, Mira.');
  const line = (agent, msg = 'Hello, Mira.', level = 'info') => ({ level, agent, inner: [{ agent }], msg });
  const digest = hash('sha256', 'Mira');

  it.each([
    [{ FIELD: 'agent' }, line('[REDACTED]')],
    [{ FIELD: 'agent', REPLACEMENT: '$&' }, line('$&')],
    [{ FIELD: 'agent', ACTION: 'DROP' }, line(undefined)],
    [{ FIELD: 'agent', ACTION: 'SHA256' }, line(digest)],
    [{ FIELD: 'agent', ACTION: 'PRIORITIZE', LEVEL: 'SEVERE' }, line('Mira', undefined, 'error')],
    [{ FIELD: 'agent', ENABLED: 'false' }, line('Mira')],
    [{ PATTERN: '(?i)mira\\!?', REPLACEMENT: '$&' }, line('$&', 'Hello, $&.')],
    [{ PATTERN: 'M\\w+', ACTION: 'SHA256' }, line(digest, `Hello, ${digest}.`)],
    [{ PATTERN: 'Hello', ACTION: 'PRIORITIZE', LEVEL: 'DEBUG' }, undefined],
  ])('applies %j', (properties, expected) => {
    expect(logged(rule(properties), act)[0]).toEqual(expected);
  });

  it('raises a line from below the log level, and only that line', () => {
    const environment = rule({ PATTERN: 'rare', ACTION: 'PRIORITIZE', LEVEL: 'WARN' });
    const lines = logged(environment, (logger) => [logger.debug('common'), logger.debug('rare')]);
    expect(lines).toEqual([{ level: 'warn', msg: 'rare' }]);
  });

  it('hides the message of an exception wherever it is repeated, also that of an inner one', () => {
    const cause = new RangeError('Mira is 34');
    const err = new Error(`Failed: ${cause.message}`, { cause });
    const [result] = logged(rule({ EXCEPTION: 'java.lang.RangeError' }), (logger) => logger.error({ err }));
    expect(result).toMatchObject({ msg: 'Failed: [REDACTED]', err: { cause: { message: '[REDACTED]' } } });
    expect(JSON.stringify(result)).not.toContain('Mira is');
  });

  it('hides credentials by itself, unless a field is declared plain', () => {
    const fields = { client_secret: 'a', token: 'eyJhbGciOiJFUzI1NiJ9.e30.c2ln' };
    const [result] = logged(rule({ FIELD: 'token', ACTION: 'PLAIN' }), (logger) =>
      logger.info(fields, `${fields.token} at postgres://me:p@ss@db/x`),
    );
    const msg = '[REDACTED] at postgres://me:[REDACTED]@db/x';
    expect(result).toEqual({ level: 'info', client_secret: '[REDACTED]', token: fields.token, msg });
  });
});

describe('request metadata', () => {
  const select = (environment, headers) =>
    new MetadataPolicy(loadSettings({ environment })).select(headers, ['Order', 'order', 'X-Case']);
  const propagate = { INRUPT_REQUEST_METADATA_PROPAGATOR_HEADER_ALLOW: 'X-Case' };

  it.each([
    [{}, { baggage: 'other=1, order = a%2Cb=c ;p=1,,broken' }, { order: 'a,b=c' }],
    [{}, { baggage: 'order=%FF%zz' }, { order: '\uFFFD%zz' }],
    [{}, { baggage: `order=${'x'.repeat(257)}`, 'x-case': 'header' }, undefined],
    [propagate, { 'x-case': 'header' }, { 'X-Case': 'header' }],
    [propagate, { 'x-case': 'header', baggage: 'X-Case=entry' }, { 'X-Case': 'entry' }],
    [
      { ...propagate, INRUPT_REQUEST_METADATA_PROPAGATOR_HEADER_OVERRIDES: 'true' },
      { 'x-case': 'header', baggage: 'X-Case=entry' },
      { 'X-Case': 'header' },
    ],
    [{ ...propagate, INRUPT_REQUEST_METADATA_PROPAGATOR_HEADER_DENY: 'x-CASE' }, { 'x-case': 'header' }, undefined],
  ])('case %#', (environment, headers, expected) => {
    expect(select(environment, headers)).toEqual(expected);
  });
});
