import type { Settings } from '@podstead/config';
import { isDatabaseUnavailable } from '@podstead/database';
import { LocalBus } from '@podstead/events';
import type { Logger } from '@podstead/logging';
import { OutboundHttp } from '@podstead/outbound-http';
import { errorCode, errorMessage, OperatorError } from '@podstead/problems';
import { Clock } from '../clock.js';
import type { FrontServer } from '../http/front-server.js';
import { Router } from '../http/router.js';
import type { Installation } from '../installation.js';
import { Tenants } from '../tenants.js';
import { HostedService, type Platform } from './hosted-service.js';
import type { ServiceDefinition } from './service-definition.js';
import { ServiceDirectory } from './service-directory.js';

export interface HostOptions {
  readonly definitions: readonly ServiceDefinition[];
  readonly settings: Settings;
  readonly installation: Installation;
  readonly logger: Logger;
  readonly front: FrontServer;
}

/** The services of one process, behind its front server. */
export class Host {
  private readonly platform: Platform;
  private readonly services: HostedService[];
  private readonly front: FrontServer;

  constructor({ definitions, settings, installation, logger, front }: HostOptions) {
    const directory = new ServiceDirectory();
    this.front = front;
    this.platform = {
      settings,
      installation,
      logger,
      directory,
      clock: new Clock(),
      outbound: new OutboundHttp(settings),
      tenants: new Tenants(directory.api('identity'), settings.tenantDefaults),
      bus: new LocalBus(logger),
    };
    this.services = definitions.map((definition) => new HostedService(definition, this.platform));
  }

  /** Call `stop` afterwards even if this fails. */
  async start(): Promise<void> {
    const creations = this.services.map((service) => service.create());
    await Promise.allSettled(creations);
    await Promise.all(creations).catch(explainDatabaseFailure);
    for (const service of this.services) await service.initialize();
    await this.platform.bus.start();
    for (const service of this.services) service.startBackgroundWork();
    this.front.open(new Router(this.services, this.platform));
  }

  async stop(): Promise<void> {
    await Promise.all([this.front.close(), ...this.services.map(({ jobs }) => jobs.stop())]);
    await Promise.all(this.services.map((service) => service.flushEvents()));
    await this.platform.bus.stop();
    await Promise.all(this.services.map((service) => service.close()));
    this.platform.outbound.close();
  }
}

function explainDatabaseFailure(error: unknown): never {
  // SQLSTATE: wrong credentials, no such database, missing privilege.
  const isRefusal = /^(28...|3D000|42501)$/.test(errorCode(error) ?? '');
  if (!isRefusal && !isDatabaseUnavailable(error)) throw error;
  throw new OperatorError(`The database cannot be used: ${errorMessage(error)}.`);
}
