import type { Topic } from '@podstead/service-contracts';
import { createCipheriv, createDecipheriv, hash, randomBytes, scryptSync } from 'node:crypto';
import type { AnyEvent } from '../bus/bus.js';

const VERSION = 1;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

export interface Sealed {
  /** Equal for events about one object, and for all changes in one pod, which keeps them in one partition and so in order. */
  readonly key: string;
  readonly value: Buffer;
}

/**
 * Seals events with AES-256-GCM. A message is: version, length of the key id, key id, nonce, ciphertext, tag.
 * The head and the topic are authenticated too, so a message cannot be moved to another topic.
 */
export class Envelopes {
  private readonly keys: ReadonlyMap<string, Buffer>;

  constructor(
    passwords: ReadonlyMap<string, string>,
    private readonly activeId: string,
  ) {
    this.keys = new Map(
      [...passwords].map(([id, password]) => [id, scryptSync(password, `podstead events ${id}`, 32)]),
    );
  }

  seal(topic: Topic, event: AnyEvent): Sealed {
    const head = Buffer.from([VERSION, this.activeId.length, ...Buffer.from(this.activeId)]);
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.key(this.activeId), nonce).setAAD(
      Buffer.concat([head, Buffer.from(topic)]),
    );
    const value = Buffer.concat([
      head,
      nonce,
      cipher.update(JSON.stringify(event)),
      cipher.final(),
      cipher.getAuthTag(),
    ]);
    const subject = topic === 'resource' ? (event.pod ?? event.object) : event.object;
    // A short digest spreads them over partitions without naming them.
    return { key: hash('sha256', `${event.tenant} ${subject}`).slice(0, 4), value };
  }

  /** Throws if the message was changed, or sealed with a key that is not configured. */
  open(topic: Topic, value: Buffer): AnyEvent {
    if (value[0] !== VERSION) throw new Error('The message is not a Podstead event.');
    const head = value.subarray(0, 2 + (value[1] ?? 0));
    const nonce = value.subarray(head.length, head.length + NONCE_BYTES);
    const decipher = createDecipheriv('aes-256-gcm', this.key(head.subarray(2).toString()), nonce, {
      authTagLength: TAG_BYTES,
    })
      .setAAD(Buffer.concat([head, Buffer.from(topic)]))
      .setAuthTag(value.subarray(-TAG_BYTES));
    const text = Buffer.concat([
      decipher.update(value.subarray(head.length + NONCE_BYTES, -TAG_BYTES)),
      decipher.final(),
    ]);
    return JSON.parse(text.toString()) as AnyEvent;
  }

  private key(id: string): Buffer {
    const key = this.keys.get(id);
    if (!key) throw new Error(`The key ${JSON.stringify(id)} is not configured.`);
    return key;
  }
}
