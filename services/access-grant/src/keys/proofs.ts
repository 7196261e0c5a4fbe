import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Settings } from '@podstead/config';
import { ProofLane, type JsonObject, type Restatement, type SigningKey } from '@podstead/credentials';
import { turnOf, type Caller } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { SigningKeys } from './signing-keys.js';

/** The service's door to the worker that does JSON-LD work. Callers take turns. */
@Injectable()
export class Proofs implements OnApplicationShutdown {
  private readonly lane: ProofLane;

  constructor(
    @Inject(Settings) settings: Settings,
    private readonly keys: SigningKeys,
    private readonly clock: Clock,
  ) {
    this.lane = new ProofLane({
      queueSize: settings.grantSigningQueueSize,
      timeoutMs: settings.grantSigningTimeout,
    });
  }

  /** Gives JSON text. */
  sign(caller: Caller, document: JsonObject, key: SigningKey): Promise<string> {
    return this.lane.run(turnOf(caller), 'sign', { document, key, at: this.clock.now() });
  }

  async isSignedHere(caller: Caller, document: JsonObject, keyUrl: unknown): Promise<boolean> {
    const key = await this.keys.find(caller.tenant, keyUrl);
    return key !== undefined && this.lane.run(turnOf(caller), 'isSignedBy', { document, key });
  }

  restate(caller: Caller, subject: JsonObject, contexts: Map<string, object>): Promise<Restatement> {
    return this.lane.run(turnOf(caller), 'restate', { subject, contexts });
  }

  onApplicationShutdown(): Promise<void> {
    return this.lane.close();
  }
}
