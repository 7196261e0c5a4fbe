import { describe, expect, it } from '@jest/globals';
import { kafkaKeyring } from '../settings/kafka.js';
import { loadSettings } from './load-settings.js';

function mistakes(environment) {
  try {
    loadSettings({ environment });
    return '';
  } catch (error) {
    return error.message;
  }
}

describe('separate services', () => {
  it('are told everything that they lack at once', () => {
    const message = mistakes({ PODSTEAD_SERVICES: 'storage', PODSTEAD_SERVICE_URLS: 'identity=http://identity:3001' });
    for (const name of ['BASE_URL', 'DATABASE_URL', 'ADMIN_TOKEN', 'INTERNAL_PORT', 'KAFKA_BROKERS']) {
      expect(message).toContain(`PODSTEAD_${name} is needed`);
    }
    expect(message).toContain('PODSTEAD_SERVICE_URLS needs an entry for authorization, access-grant,');
    expect(message).toContain('PODSTEAD_SERVICE_KEYS needs an entry for storage.');
  });

  it.each([
    [{ PODSTEAD_SERVICES: 'storge' }, 'one of identity, storage'],
    [{ PODSTEAD_INTERNAL_CA_FILE: 'ca.pem' }, 'go together'],
    [{ PODSTEAD_INTERNAL_CA_FILE: 'ca.pem', PODSTEAD_SERVICE_URLS: 'audit=http://audit:3001' }, 'must be https URLs'],
    [{ KAFKA_BOOTSTRAP_SERVERS: 'kafka:9092' }, 'Events in Kafka are encrypted'],
    [
      { KAFKA_BOOTSTRAP_SERVERS: 'k:1', INRUPT_KAFKA_MASTER_KEYS_a: 'x', INRUPT_KAFKA_MASTER_KEYS_b: 'y' },
      'must be one of a, b',
    ],
    [{ MP_MESSAGING_OUTGOING_AUDITV1OUT_BOOTSTRAP_SERVERS: 'k:1' }, 'unless both topics have their own brokers'],
    [{ PODSTEAD_KAFKA_BROKERS: 'k:1', PODSTEAD_KAFKA_CA_FILE: 'ca.pem' }, 'need PODSTEAD_KAFKA_TLS=true'],
    [{ PODSTEAD_KAFKA_BROKERS: 'k:1', PODSTEAD_KAFKA_USERNAME: 'u' }, 'go together'],
  ])('refuse %j', (environment, message) => {
    expect(mistakes(environment)).toContain(message);
  });
});

describe("Inrupt's Kafka keys", () => {
  const keyring = (environment) =>
    kafkaKeyring(loadSettings({ environment: { KAFKA_BOOTSTRAP_SERVERS: 'k:1', ...environment } }));
  const passwords = {
    INRUPT_KAFKA_AUDITV1EVENTSENCRYPTED_CIPHER_PASSWORD: 'one',
    INRUPT_KAFKA_AUDITV1EVENTSPRODUCERENCRYPTED_CIPHER_PASSWORD: 'two',
  };

  it('all decrypt, and the active one encrypts', () => {
    expect(keyring(passwords)).toEqual({
      activeId: 'producer',
      passwords: new Map(Object.entries({ audit: 'one', producer: 'two' })),
    });
    const rotated = keyring({
      ...passwords,
      INRUPT_KAFKA_MASTER_KEYS_abcd1234: 'three',
      INRUPT_KAFKA_ACTIVE_KEY_ID: 'abcd1234',
    });
    expect(rotated.activeId).toBe('abcd1234');
    expect([...rotated.passwords.values()].sort()).toEqual(['one', 'three', 'two']);
  });
});
