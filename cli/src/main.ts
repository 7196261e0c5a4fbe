#!/usr/bin/env node
// First, because the bundle's chunks load in no fixed order and NestJS needs it in all of them.
import 'reflect-metadata';
import { errorMessage, isProblem, OperatorError } from '@podstead/problems';
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { addDemoCommands } from './commands/demo.js';
import { addUserCommands } from './commands/user.js';
import { addTenantCommands } from './commands/tenant.js';
import { addPodCommands } from './commands/pod.js';
import { addAuditCommands } from './commands/audit.js';
import { addKeyCommands } from './commands/key.js';
import { addProxyCommands } from './commands/proxy.js';
import { addEventCommands } from './commands/events.js';
import { addSecretCommands } from './commands/secrets.js';
import { addServeCommands } from './commands/serve.js';

const program = new Command('podstead')
  .description('An open, multi-tenant Solid platform with signed, revocable Access Grants.')
  .version(manifest.version)
  .showHelpAfterError('Add --help to see how it is used.');

addServeCommands(program);
addDemoCommands(program);
addUserCommands(program);
addTenantCommands(program);
addPodCommands(program);
addAuditCommands(program);
addKeyCommands(program);
addEventCommands(program);
addSecretCommands(program);
addProxyCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof OperatorError || isProblem(error) ? errorMessage(error) : error);
  process.exit(1);
}
