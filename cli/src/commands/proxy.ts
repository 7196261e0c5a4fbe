import type { Command } from 'commander';

export function addProxyCommands(program: Command): void {
  program.command('proxy');
}
