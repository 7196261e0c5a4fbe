import { SignatureThread } from '@podstead/authentication';
import type { Settings } from '@podstead/config';
import { isDatabaseUnavailable } from '@podstead/database';
import { openBus } from '@podstead/events';
import type { Logger } from '@podstead/logging';
import { OutboundHttp } from '@podstead/outbound-http';
import { errorCode, errorMessage, OperatorError } from '@podstead/problems';
import { SERVICE_NAMES } from '@podstead/service-contracts';
import type { CallClient } from '../calls/call-client.js';
import { CallHandler } from '../calls/call-handler.js';
import { ServiceDirectory } from '../calls/service-directory.js';
import { ServiceKeys } from '../calls/service-keys.js';
import type { FrontServer } from '../http/front-server.js';
import { Clock } from '../platform/clock.js';
import type { Installation } from '../platform/installation.js';
import { Tenants } from '../platform/tenants.js';
import type { Observer } from '../telemetry/observer.js';
import { HostedService, type Platform } from './hosted-service.js';
import { InternalServer } from './internal-server.js';
import { Router } from './router.js';
import type { ServiceDefinition } from './service-definition.js';

export interface HostOptions {
  readonly definitions: readonly ServiceDefinition[];
  readonly settings: Settings;
  readonly installation: Installation;
  readonly logger: Logger;
  readonly front: FrontServer;
}

/** The services of one process, behind its front server. */
export class Host {
  private readonly observers: Observer[] = [];
  private services: HostedService[] = [];
  private platform: Platform | undefined;
  private remote: CallClient | undefined;
  private internal: InternalServer | undefined;

  constructor(private readonly options: HostOptions) {}

  /** Call `stop` afterwards even if this fails. */
  async start(): Promise<void> {
    const { definitions, settings, front } = this.options;
    const keys = new ServiceKeys(settings);
    const platform = (this.platform = await this.createPlatform(keys));
    this.services = definitions.map((definition) => new HostedService(definition, platform));

    const creations = this.services.map((service) => service.create());
    await Promise.allSettled(creations);
    await Promise.all(creations).catch(explainDatabaseFailure);
    for (const service of this.services) await service.initialize();
    await this.startTracing();
    await this.openInternalPort(platform, keys);
    await platform.bus.start();
    for (const service of this.services) service.startBackgroundWork();
    front.open(new Router(this.services, platform));
  }

  async stop(): Promise<void> {
    await Promise.all([
      this.options.front.close(),
      this.internal?.close(),
      ...this.services.map(({ jobs }) => jobs.stop()),
    ]);
    await Promise.all(this.services.map((service) => service.flushEvents()));
    await this.platform?.bus.stop();
    await Promise.all([...this.services, ...this.observers].map((each) => each.close()));
    await this.remote?.close();
    this.platform?.outbound.close();
  }

  private async createPlatform(keys: ServiceKeys): Promise<Platform> {
    const { definitions, settings, installation, logger } = this.options;
    if (definitions.length < SERVICE_NAMES.length) {
      const { CallClient } = await import('../calls/call-client.js');
      this.remote = new CallClient(settings, keys, logger);
    }
    const directory = new ServiceDirectory(this.observers, this.remote);
    const identity = directory.api(definitions[0]?.name ?? 'identity', 'identity');
    return {
      settings,
      installation,
      logger,
      directory,
      observers: this.observers,
      clock: new Clock(),
      outbound: new OutboundHttp(settings),
      signatures: new SignatureThread(),
      tenants: new Tenants(identity, settings.tenantDefaults),
      bus: await openBus(settings, logger),
    };
  }

  private async startTracing(): Promise<void> {
    const { definitions, settings } = this.options;
    if (settings.otlpEndpoint === undefined) return;
    const { Tracing } = await import('../telemetry/tracing.js');
    const names = this.remote ? definitions.map(({ name }) => name) : [];
    this.observers.push(new Tracing(settings.otlpEndpoint, ['podstead', ...names].join('-')));
  }

  private async openInternalPort(
    { settings, directory, tenants, logger, bus }: Platform,
    keys: ServiceKeys,
  ): Promise<void> {
    if (settings.internalPort === undefined) return;
    const { Metrics } = await import('../telemetry/metrics.js');
    const metrics = new Metrics({
      backlogs: () =>
        Promise.all(
          this.services.map(async ({ definition, outbox }) => ({
            service: definition.name,
            ...(await outbox.backlog()),
          })),
        ),
      consumerLags: () => bus.lags(),
    });
    this.observers.push(metrics);
    this.internal = new InternalServer(
      settings,
      metrics,
      this.remote && new CallHandler(directory, tenants, keys, logger),
    );
    await this.internal.listen(settings.internalPort);
  }
}

function explainDatabaseFailure(error: unknown): never {
  // SQLSTATE: wrong credentials, no such database, missing privilege.
  const isRefusal = /^(28...|3D000|42501)$/.test(errorCode(error) ?? '');
  if (!isRefusal && !isDatabaseUnavailable(error)) throw error;
  throw new OperatorError(`The database cannot be used: ${errorMessage(error)}.`);
}
