import { usesKafka, type Settings } from '@podstead/config';
import type { Logger } from '@podstead/logging';
import type { EventBus } from './bus/bus.js';
import type { ReplayReport } from './kafka/replay.js';
import { LocalBus } from './local/local-bus.js';

export async function openBus(settings: Settings, logger: Logger): Promise<EventBus> {
  if (!usesKafka(settings)) return new LocalBus(logger);
  const { KafkaBus } = await import('./kafka/kafka-bus.js');
  return new KafkaBus(settings, logger);
}

export async function replayKafkaDeadLetters(settings: Settings): Promise<ReplayReport> {
  const { replayDeadLetters } = await import('./kafka/replay.js');
  return replayDeadLetters(settings);
}
