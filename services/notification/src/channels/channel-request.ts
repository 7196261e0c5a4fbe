import { duration } from '@podstead/config';
import { mediaTypeParameter } from '@podstead/http-headers';
import { isProblem, parseInput, Problem } from '@podstead/problems';
import { NOTIFY } from '@podstead/rdf';
import { z } from 'zod';
import { MESSAGE_TYPES, NOTIFICATION_CONTEXT, type MessageType } from '../model/messages.js';

export const CHANNEL_TYPES = {
  WebSocketChannel2023: 'websocket',
  WebhookChannel2023: 'webhook',
  StreamingHTTPChannel2023: 'streaming',
} as const;

export type ChannelType = keyof typeof CHANNEL_TYPES;

export interface ChannelRequest {
  readonly topic: string;
  readonly sendTo?: string | undefined;
  readonly startAt?: Date | undefined;
  readonly endAt?: Date | undefined;
  readonly rateMs?: number | undefined;
  readonly accept?: MessageType | undefined;
  readonly state?: string | undefined;
}

// The protocol names the first. The channel specifications, and most apps, use the second.
const CONTEXTS: readonly unknown[] = ['https://www.w3.org/ns/solid/notifications-context/v1', NOTIFICATION_CONTEXT];
const MAX_RATE_MS = 24 * 3_600_000;

/** JSON-LD may wrap any value in an array, and writes an absent one as null. */
const single = <Output>(schema: z.ZodType<Output>): z.ZodType<Output> =>
  z.preprocess(
    (value) => (Array.isArray(value) && value.length === 1 ? (value[0] as unknown) : value) ?? undefined,
    schema,
  );

const moment = z.iso.datetime({ offset: true }).transform((text) => new Date(text));

const channelRequest = z.object({
  '@context': z
    .unknown()
    .refine((context) => [context].flat().some((each) => CONTEXTS.includes(each)), `must have ${NOTIFICATION_CONTEXT}`)
    .optional(),
  type: single(z.string().transform((type) => type.replace(NOTIFY, '').replace(/^notify:/, ''))),
  topic: single(z.string('must be one URL')),
  sendTo: single(z.string().optional()),
  startAt: single(moment.optional()),
  endAt: single(moment.optional()),
  rate: single(duration.schema.refine((rate) => rate <= MAX_RATE_MS, 'may be at most a day').optional()),
  accept: single(z.enum(MESSAGE_TYPES).optional()),
  state: single(z.string().max(200).optional()),
});

/** Solid Notifications Protocol, Subscription Server: 415 for a foreign profile, 422 for what cannot be processed. */
export function parseChannelRequest(expected: ChannelType, body: unknown, contentType = ''): ChannelRequest {
  const profiles = mediaTypeParameter(contentType, 'profile')?.split(' ');
  if (profiles && !profiles.some((profile) => CONTEXTS.includes(profile))) {
    throw new Problem('unsupported-media-type', `The only profile understood here is ${NOTIFICATION_CONTEXT}.`);
  }
  try {
    const { '@context': _context, type, rate, sendTo, ...rest } = parseInput(channelRequest, body);
    if (type !== expected) throw new Problem('unprocessable', `This service makes only channels of type ${expected}.`);
    if (expected !== 'WebhookChannel2023') return { ...rest, rateMs: rate };
    if (sendTo === undefined) throw new Problem('unprocessable', 'A webhook channel needs sendTo.');
    return { ...rest, rateMs: rate, sendTo };
  } catch (error) {
    if (!isProblem(error, 'bad-request')) throw error;
    throw new Problem('unprocessable', error.message, { extensions: error.extensions });
  }
}
