import { Inject, Module, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Settings } from '@podstead/config';
import { Logger } from '@podstead/logging';
import { EventFeed, Jobs } from '@podstead/service-runtime';
import { ActivityCounts } from './activity/activity-counts.js';
import { ActivityFeed } from './activity/activity-feed.js';
import { ActivityController } from './activity/activity.controller.js';
import { AuditCalls } from './audit.calls.js';
import { Anchors } from './checkpoints/anchors.js';
import { Checkpoints } from './checkpoints/checkpoints.js';
import { Retention } from './checkpoints/retention.js';
import { Erasure } from './erasure.js';
import { EventStream } from './recording/event-stream.js';
import { Recorder } from './recording/recorder.js';
import { Chains } from './trail/chains.js';
import { AuditKeys } from './trail/keys.js';
import { VerificationController } from './verification/verification.controller.js';
import { Verifier } from './verification/verifier.js';

const RETENTION_EVERY_MS = 3_600_000;

@Module({
  controllers: [ActivityController, VerificationController],
  providers: [
    ActivityCounts,
    ActivityFeed,
    Anchors,
    AuditCalls,
    AuditKeys,
    Chains,
    Checkpoints,
    Erasure,
    EventStream,
    Recorder,
    Retention,
    Verifier,
  ],
})
export class AuditModule implements OnModuleInit, OnModuleDestroy {
  constructor(
    private readonly feed: EventFeed,
    private readonly jobs: Jobs,
    private readonly recorder: Recorder,
    private readonly checkpoints: Checkpoints,
    private readonly retention: Retention,
    @Inject(Settings) private readonly settings: Settings,
    @Inject(Logger) private readonly logger: Logger,
  ) {}

  onModuleInit(): void {
    this.feed.follow('audit', (events) => this.recorder.record(events));
    this.jobs.every('checkpoints', this.settings.auditCheckpointInterval, () => this.checkpoints.signAll());
    this.jobs.every('retention', RETENTION_EVERY_MS, () => this.retention.applyToAll(this.jobs.signal));
  }

  /** So that nothing can be cut from the end of the trail while the server is down. */
  async onModuleDestroy(): Promise<void> {
    await this.checkpoints.signAll().catch((err: unknown) => this.logger.warn({ err }, 'No last checkpoint was made.'));
  }
}
