import type { Command } from 'commander';

export function addKeyCommands(program: Command): void {
  program.command('key');
}
