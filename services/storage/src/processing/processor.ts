import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Overrun, WorkLane } from '@podstead/heavy-work';
import { Problem } from '@podstead/problems';
import { isMissingContext, TURTLE } from '@podstead/rdf';
import { turnOf, type Caller } from '@podstead/service-contracts';
import { Contents } from '../content/contents.js';
import { INLINE_BYTES, type ContentPlace } from '../model/content.js';
import { JsonLdContextStore } from './json-ld-context.store.js';
import { runTask, type InputOf, type ResultOf, type TaskName, type TASKS } from './tasks.js';

export interface Material {
  readonly caller: Caller;
  readonly podId: string;
  readonly content: ContentPlace & { readonly size: number };
  /** It has just arrived, so its JSON-LD contexts are fetched anew. */
  readonly isNew?: boolean;
  /** Its cost does not follow from its size. */
  readonly isHeavy?: boolean;
  /** The size of whatever else the task reads, such as a patch. */
  readonly extraBytes?: number;
}

const LARGE_BYTES = 2 * 1024 * 1024;
/** The other syntaxes take about this many times as long as Turtle. */
const SLOW_SYNTAX = 4;
const MAX_REMOTE_CONTEXTS = 10;

const laneWithin = (timeoutMs: number): WorkLane<typeof TASKS> =>
  new WorkLane({
    script: new URL('./documents.worker.js', import.meta.url),
    memory: { heapMb: 2048, totalMb: 3072 },
    timeoutMs,
    idleMs: 10_000,
    maxWaiting: 500,
  });

/** Runs a task on a document: at once if it is small, and otherwise off the event loop. */
@Injectable()
export class Processor implements OnApplicationShutdown {
  // Two lanes, so that one huge document holds up no ordinary ones.
  private readonly ordinary = laneWithin(30_000);
  private readonly large = laneWithin(300_000);

  constructor(
    private readonly contents: Contents,
    private readonly contextStore: JsonLdContextStore,
  ) {}

  async run<Name extends TaskName>(
    name: Name,
    { caller, podId, content, isNew = false, isHeavy = false, extraBytes = 0 }: Material,
    options: Omit<InputOf<Name>, 'source' | 'contexts'>,
  ): Promise<ResultOf<Name>> {
    const { tenant } = caller;
    const contexts: Record<string, unknown> = {};
    const input = async (): Promise<InputOf<Name>> => ({
      ...options,
      contexts,
      source: await this.contents.bytes(tenant.id, content),
    });
    const isQuick = 'mediaType' in options && (options.mediaType === TURTLE || options.mediaType === 'text/n3');
    const weight = (content.size + extraBytes) * (isQuick ? 1 : SLOW_SYNTAX);

    for (let fetched = 0; ; fetched++) {
      try {
        if (weight <= INLINE_BYTES && !isHeavy) return await runTask(name, await input());
        return await (weight > LARGE_BYTES ? this.large : this.ordinary).run(turnOf(caller), name, input);
      } catch (error) {
        if (error instanceof Overrun) throw tooCostly(error);
        if (!isMissingContext(error)) throw error;
        if (fetched === MAX_REMOTE_CONTEXTS) {
          throw new Problem('bad-request', `JSON-LD may use at most ${MAX_REMOTE_CONTEXTS} remote contexts.`);
        }
        contexts[error.url] = await this.contextStore.load(tenant, podId, error.url, isNew);
      }
    }
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all([this.ordinary.close(), this.large.close()]);
  }
}

function tooCostly(cause: Overrun): Problem {
  return new Problem('too-large', 'The document takes too much time or memory to process. Split it.', { cause });
}
