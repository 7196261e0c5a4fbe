import { loadCommandSettings, usesKafka } from '@podstead/config';
import { OperatorError } from '@podstead/problems';
import type { Command } from 'commander';

export function addEventCommands(program: Command): void {
  program
    .command('events')
    .description('look after the events in Kafka')
    .command('replay')
    .description('offer the dead letters again to the services that failed on them')
    .option('--config <file>', "a service's configuration file, if its settings are not in the environment")
    .option('--json', 'print the result as JSON')
    .action(replay);
}

async function replay({ config, json }: { config?: string; json?: boolean }): Promise<void> {
  const settings = loadCommandSettings({ environment: process.env, file: config });
  if (!usesKafka(settings)) {
    throw new OperatorError(
      'No Kafka is configured. Without it, the server offers dead letters again every five minutes.',
    );
  }
  const { replayKafkaDeadLetters } = await import('@podstead/events');
  const report = await replayKafkaDeadLetters(settings);
  console.log(
    json ? JSON.stringify(report) : `Replayed ${report.audit} audit and ${report.resource} resource messages.`,
  );
}
