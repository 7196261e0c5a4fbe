import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Settings } from '@podstead/config';
import { ProofThread, type JsonObject, type Restatement, type SigningKey } from '@podstead/credentials';
import type { Caller } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { SigningKeys } from './signing-keys.js';

const laneOf = ({ tenant, agent }: Caller): string => `${tenant.id} ${agent?.webId ?? ''}`;

/** The service's door to the thread that does JSON-LD work. Callers take turns. */
@Injectable()
export class Proofs implements OnApplicationShutdown {
  private readonly thread: ProofThread;

  constructor(
    @Inject(Settings) settings: Settings,
    private readonly keys: SigningKeys,
    private readonly clock: Clock,
  ) {
    this.thread = new ProofThread({
      queueSize: settings.grantSigningQueueSize,
      timeoutMs: settings.grantSigningTimeout,
    });
  }

  /** Gives JSON text. */
  sign(caller: Caller, document: JsonObject, key: SigningKey): Promise<string> {
    return this.thread.run(laneOf(caller), 'sign', { document, key, at: this.clock.now() });
  }

  async isSignedHere(caller: Caller, document: JsonObject, keyUrl: unknown): Promise<boolean> {
    const key = await this.keys.find(caller.tenant, keyUrl);
    return key !== undefined && this.thread.run(laneOf(caller), 'isSignedBy', { document, key });
  }

  restate(caller: Caller, subject: JsonObject, contexts: Map<string, object>): Promise<Restatement> {
    return this.thread.run(laneOf(caller), 'restate', { subject, contexts });
  }

  onApplicationShutdown(): Promise<void> {
    return this.thread.close();
  }
}
