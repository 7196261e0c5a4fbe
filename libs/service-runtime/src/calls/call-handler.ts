import type { Logger } from '@podstead/logging';
import { Problem, sendProblem } from '@podstead/problems';
import { SERVICE_NAMES, type ServiceName } from '@podstead/service-contracts';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { asProblem } from '../http/problem-filter.js';
import type { Tenants } from '../platform/tenants.js';
import { AnswerWriter } from './answer-writer.js';
import type { ServiceDirectory } from './service-directory.js';
import type { ServiceKeys } from './service-keys.js';
import { decodeArguments, encodeProblem, LineReader, splitBody, type WireCall } from './wire-format.js';

/** Answers the calls that other processes make to the services of this one. */
export class CallHandler {
  constructor(
    private readonly directory: ServiceDirectory,
    private readonly tenants: Tenants,
    private readonly keys: ServiceKeys,
    private readonly logger: Logger,
  ) {}

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      const to = SERVICE_NAMES.find((name) => request.url === `/calls/${name}` && this.directory.isLocal(name));
      if (!to) throw new Problem('not-found', 'No such service runs in this process.');
      const from = await this.keys.senderOf(request.headers.authorization, to);
      const reader = new LineReader(request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>);
      const calls = await reader.next();
      if (!Array.isArray(calls)) throw new Problem('bad-request', 'The body must start with a line of calls.');
      const writer = new AnswerWriter(response);
      await Promise.all(
        (calls as WireCall[]).map((call, index) => this.answer({ from, to, call, index }, reader, writer)),
      );
      writer.end();
    } catch (error) {
      if (response.headersSent || response.destroyed) response.destroy();
      else sendProblem(response, asProblem(error, this.logger), request.url ?? '/');
    }
    request.resume();
  }

  private async answer(
    { from, to, call, index }: { from: ServiceName; to: ServiceName; call: WireCall; index: number },
    reader: LineReader,
    writer: AnswerWriter,
  ): Promise<void> {
    let result: unknown;
    try {
      const args = await decodeArguments(call, this.tenants, () => reader.rest());
      result = await this.directory.call({ from, to, method: call.method, args });
    } catch (error) {
      if (!writer.isAbandoned) writer.writeSoon({ index, problem: encodeProblem(asProblem(error, this.logger)) });
      return;
    }
    const { rest, body } = splitBody(result);
    if (body) await writer.endWithBody({ index, result: rest, hasBody: true }, body);
    else writer.writeSoon({ index, result });
  }
}
