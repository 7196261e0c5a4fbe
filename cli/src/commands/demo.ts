import type { Command } from 'commander';

export function addDemoCommands(program: Command): void {
  program
    .command('demo')
    .description('tell the story of a request, a grant, a read and a revocation, on a temporary server')
    .option('--keep', 'then keep the server running, with sample people and requests, until it is interrupted')
    .option('--port <port>', 'the port to listen on (default: any free one)')
    .action(async (options: { keep?: boolean; port?: string }) => {
      const { runDemo } = await import('../demo/demo.js');
      await runDemo(options);
    });
}
