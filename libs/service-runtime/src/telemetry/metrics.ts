import type { ConsumerLag } from '@podstead/events';
import type { Decision, ServiceName, Trace } from '@podstead/service-contracts';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Call } from '../calls/service-directory.js';
import type { Observer } from './observer.js';

export interface Backlog {
  readonly service: ServiceName;
  readonly oldestSeconds: number;
  readonly batches: number;
}

export interface MetricSources {
  readonly backlogs: () => Promise<Backlog[]>;
  readonly consumerLags: () => Promise<ConsumerLag[]>;
}

const BUCKETS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

function outcomeOf([decision]: Decision[]): string {
  if (!decision?.modes.length) return 'no-access';
  return decision.grants.length > 0 ? 'by-grant' : 'by-rules';
}

/** Prometheus metrics. No label names a tenant, a person or a resource. */
export class Metrics implements Observer {
  private readonly registry = new Registry();
  private readonly requests = new Histogram({
    name: 'podstead_request_duration_seconds',
    help: 'Public requests.',
    labelNames: ['service', 'method', 'status'],
    buckets: BUCKETS,
    registers: [this.registry],
  });
  private readonly decisions = new Counter({
    name: 'podstead_decisions_total',
    help: 'Access decisions, by what gave the caller any access to the target.',
    labelNames: ['outcome'],
    registers: [this.registry],
  });
  private readonly outboxBatches = this.gauge(
    'podstead_outbox_batches',
    'Batches of events that wait to be published.',
  );
  private readonly outboxLag = this.gauge('podstead_outbox_lag_seconds', 'The age of the oldest unpublished event.');
  private readonly consumerLag = this.gauge(
    'podstead_consumer_lag_events',
    'Events in Kafka that wait for a service.',
    'topic',
  );

  constructor(private readonly sources: MetricSources) {
    collectDefaultMetrics({ register: this.registry });
  }

  request(service: ServiceName, { method }: IncomingMessage, response: ServerResponse, trace: Trace): Trace {
    const finish = this.requests.startTimer();
    response.once('close', () =>
      finish({ service, method, status: response.headersSent ? response.statusCode : 'aborted' }),
    );
    return trace;
  }

  call({ method }: Call, result: Promise<unknown>): void {
    if (method !== 'decide') return;
    result.then(
      (decisions) => this.decisions.inc({ outcome: outcomeOf(decisions as Decision[]) }),
      () => this.decisions.inc({ outcome: 'failed' }),
    );
  }

  /** A figure that cannot be had just now is left out, rather than shown as it last was. */
  async serve(response: ServerResponse): Promise<void> {
    const [backlogs, lags] = await Promise.all([
      this.sources.backlogs().catch(() => []),
      this.sources.consumerLags().catch(() => []),
    ]);
    for (const gauge of [this.outboxBatches, this.outboxLag, this.consumerLag]) gauge.reset();
    for (const { service, batches, oldestSeconds } of backlogs) {
      this.outboxBatches.set({ service }, batches);
      this.outboxLag.set({ service }, oldestSeconds);
    }
    for (const { service, topic, events } of lags) this.consumerLag.set({ service, topic }, events);
    response.setHeader('content-type', this.registry.contentType).end(await this.registry.metrics());
  }

  close(): Promise<void> {
    this.registry.clear();
    return Promise.resolve();
  }

  private gauge(name: string, help: string, ...labels: string[]): Gauge {
    return new Gauge({ name, help, labelNames: ['service', ...labels], registers: [this.registry] });
  }
}
