import type { ValueProvider } from '@nestjs/common';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { Authenticator, DatabaseReplayStore, REPLAY_MIGRATIONS, type SignatureThread } from '@podstead/authentication';
import { Settings } from '@podstead/config';
import { Database, migrate } from '@podstead/database';
import {
  DeadLetters,
  EVENT_MIGRATIONS,
  Outbox,
  Relay,
  type EventBus,
  type EventSource,
  type Publish,
} from '@podstead/events';
import { Logger } from '@podstead/logging';
import { OutboundHttp } from '@podstead/outbound-http';
import { SERVICE_APIS, SERVICE_NAMES } from '@podstead/service-contracts';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ServiceDirectory } from '../calls/service-directory.js';
import { Gate } from '../gate/gate.js';
import { RouteGuard } from '../gate/route-guard.js';
import { Shortcuts } from '../gate/shortcuts.js';
import { Upgrades } from '../gate/upgrades.js';
import { ProblemFilter } from '../http/problem-filter.js';
import { Clock } from '../platform/clock.js';
import { EventFeed } from '../platform/event-feed.js';
import { Installation } from '../platform/installation.js';
import { Jobs } from '../platform/jobs.js';
import { Tenants } from '../platform/tenants.js';
import type { Observer } from '../telemetry/observer.js';
import { createApplication } from './nest-application.js';
import type { ServiceDefinition } from './service-definition.js';

/** What the services of one process share. */
export interface Platform {
  readonly settings: Settings;
  readonly installation: Installation;
  readonly logger: Logger;
  readonly clock: Clock;
  readonly outbound: OutboundHttp;
  readonly signatures: SignatureThread;
  readonly directory: ServiceDirectory;
  readonly tenants: Tenants;
  readonly bus: EventBus;
  readonly observers: readonly Observer[];
}

const FORGET_PROOFS_EVERY_MS = 60_000;

/** One service in this process, with its own schema, connections, outbox and injector. */
export class HostedService {
  readonly upgrades: Upgrades;
  readonly jobs: Jobs;
  readonly database: Database;
  readonly outbox: Outbox;
  private readonly logger: Logger;
  private readonly relays: Relay[] = [];
  private readonly publish: Publish;
  private readonly shortcuts: Shortcuts;
  private readonly replays: DatabaseReplayStore;
  private readonly authenticator: Authenticator;
  private readonly gate: Gate;
  private readonly filter: ProblemFilter;
  private application: NestFastifyApplication | undefined;

  constructor(
    readonly definition: ServiceDefinition,
    private readonly platform: Platform,
  ) {
    const { name: service } = definition;
    const logger = (this.logger = platform.logger.child({ service }));
    this.jobs = new Jobs(logger);
    this.database = new Database({
      url: platform.installation.databaseUrl,
      schema: `podstead_${service.replace('-', '_')}`,
      poolSize: platform.settings.databasePoolSize,
      onConnectionLost: (err) => logger.warn({ err: err.message }, 'A database connection was lost.'),
    });
    this.publish = (events) => platform.bus.publish(events);
    this.outbox = new Outbox({
      service,
      database: this.database,
      publish: this.publish,
      now: platform.clock.now,
      logger,
    });

    const { settings, installation, clock, outbound, directory, signatures } = platform;
    this.replays = new DatabaseReplayStore(this.database);
    this.authenticator = new Authenticator({
      outbound,
      home: { identity: directory.api(service, 'identity'), authorization: directory.api(service, 'authorization') },
      replays: this.replays,
      checkSignature: signatures.check,
      now: clock.now,
      clockTolerance: settings.clockTolerance,
    });
    this.gate = new Gate(this.authenticator, installation.adminToken);
    this.shortcuts = new Shortcuts(this.gate);
    this.upgrades = new Upgrades(this.gate);
    this.filter = new ProblemFilter(logger, clock);
  }

  /** Migrates the schema and builds the providers. After this, other services can call it. */
  async create(): Promise<void> {
    const { definition, database, gate, filter } = this;
    const { clock, directory } = this.platform;
    await migrate(database, [...EVENT_MIGRATIONS, ...REPLAY_MIGRATIONS, ...definition.migrations]);

    // The extra interval covers replicas whose clocks run a little behind.
    this.jobs.every('forget-proofs', FORGET_PROOFS_EVERY_MS, () =>
      this.replays.forgetBefore(clock.now().getTime() - FORGET_PROOFS_EVERY_MS),
    );
    const guard = new RouteGuard(gate);
    const application = await createApplication(definition, { providers: this.providers(), guard, filter });
    this.application = application;
    const { name, api, sessions, memberships } = definition;
    gate.consult({
      sessions: sessions && application.get(sessions),
      memberships: memberships && application.get(memberships),
    });
    directory.register(name, application.get(api));
  }

  /** Runs the NestJS start-up hooks and sets up the routes. */
  async initialize(): Promise<void> {
    await this.application?.init();
    await this.application?.getHttpAdapter().getInstance().ready();
  }

  startBackgroundWork(): void {
    for (const each of [this.outbox, this.jobs, ...this.relays]) each.start();
  }

  handle(request: IncomingMessage, response: ServerResponse): void {
    const answering = this.shortcuts.answer(request, response);
    if (!answering) return this.application?.getHttpAdapter().getInstance().routing(request, response);
    answering.catch((error: unknown) => this.filter.refuse(error, request, response));
  }

  async flushEvents(): Promise<void> {
    await Promise.all([this.outbox, ...this.relays].map((each) => each.stop()));
  }

  async close(): Promise<void> {
    await this.application?.close();
    await this.database.close();
  }

  private providers(): ValueProvider[] {
    const { settings, installation, clock, outbound, directory, tenants, bus } = this.platform;
    const deadLetters = new DeadLetters(this.database);
    const relay = (source: EventSource): Relay => {
      const added = new Relay(source, this.publish, this.logger);
      this.relays.push(added);
      return added;
    };
    return [
      { provide: Authenticator, useValue: this.authenticator },
      { provide: Clock, useValue: clock },
      { provide: Database, useValue: this.database },
      { provide: DeadLetters, useValue: deadLetters },
      { provide: EventFeed, useValue: new EventFeed(this.definition.name, bus, deadLetters, relay) },
      { provide: Installation, useValue: installation },
      { provide: Jobs, useValue: this.jobs },
      { provide: Logger, useValue: this.logger },
      { provide: OutboundHttp, useValue: outbound },
      { provide: Outbox, useValue: this.outbox },
      { provide: ProblemFilter, useValue: this.filter },
      { provide: Settings, useValue: settings },
      { provide: Shortcuts, useValue: this.shortcuts },
      { provide: Tenants, useValue: tenants },
      { provide: Upgrades, useValue: this.upgrades },
      ...SERVICE_NAMES.map((name) => ({
        provide: SERVICE_APIS[name],
        useValue: directory.api(this.definition.name, name),
      })),
    ];
  }
}
