import type { Command } from 'commander';

export function addTenantCommands(program: Command): void {
  program.command('tenant');
}
