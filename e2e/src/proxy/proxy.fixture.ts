import { CommandRun, startMockServer } from '@podstead/testing';

/** Answers with what it was sent, unless `special` takes the request. */
export function startEchoBackend(special = () => false) {
  return startMockServer(async (request, response) => {
    if (special(request, response)) return;
    const { method, url, headers } = request;
    const body = Buffer.concat(await request.toArray()).toString();
    response.setHeader('content-type', 'application/json').end(JSON.stringify({ method, url, headers, body }));
  });
}

export async function startCommand(command: string, ...args: string[]) {
  const run = new CommandRun([command, '--port', '0', ...args]);
  const [, url] = await run.printed(/is running at (\S+),/);
  return { url, run };
}
