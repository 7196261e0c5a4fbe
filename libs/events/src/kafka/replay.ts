import type { Settings } from '@podstead/config';
import { errorMessage, OperatorError } from '@podstead/problems';
import type { Topic } from '@podstead/service-contracts';
import { Channel, TOPICS } from './channel.js';

/** How many messages went back to each topic. */
export type ReplayReport = Record<Topic, number>;

const READER = 'replay';

/** Stops at what was there when it began, so that a message that fails again does not go round for ever. */
async function replayChannel(channel: Channel): Promise<number> {
  const [unread] = await channel.unread(READER, channel.deadLetterName);
  if (!unread) return 0;
  const consumer = channel.consumer(READER);
  try {
    await consumer.connect();
    await consumer.subscribe({ topic: channel.deadLetterName, fromBeginning: true });
    await new Promise<void>((resolve, reject) => {
      consumer.on(consumer.events.CRASH, ({ payload }) => reject(payload.error));
      const running = consumer.run({
        autoCommit: false,
        eachBatch: async ({ batch: { topic, partition, messages } }) => {
          const due = messages.filter(({ offset }) => Number(offset) < unread.end);
          await channel.send(
            channel.name,
            due.map(({ key, value, headers }) => ({ key, value, headers })),
          );
          const next = Math.min(Number(messages.at(-1)?.offset) + 1, unread.end);
          await consumer.commitOffsets([{ topic, partition, offset: String(next) }]);
          if (next === unread.end) resolve();
        },
      });
      running.catch(reject);
    });
  } finally {
    await consumer.disconnect();
  }
  return unread.count;
}

export async function replayDeadLetters(settings: Settings): Promise<ReplayReport> {
  const report = { audit: 0, resource: 0 };
  for (const topic of TOPICS) {
    const channel = new Channel(topic, settings);
    try {
      report[topic] = await replayChannel(channel);
    } catch (error) {
      throw new OperatorError(`The dead letters of ${channel.name} could not be replayed: ${errorMessage(error)}.`);
    } finally {
      await channel.close();
    }
  }
  return report;
}
