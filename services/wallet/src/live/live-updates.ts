import { Injectable } from '@nestjs/common';
import { Database, Notices } from '@podstead/database';
import type { WebId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { AgentCaller } from '@podstead/service-contracts';
import { Jobs } from '@podstead/service-runtime';
import type { ServerResponse } from 'node:http';
import { audienceKey, CHANNEL } from '../announcements/announce.js';

const MAX_STREAMS_PER_PERSON = 20;
const HEARTBEAT_MS = 25_000;
/** The browser then connects again, which checks its sign-in and its memberships anew. */
const STREAM_LIFETIME_MS = 300_000;

/** Server-sent events that say only "look again". PostgreSQL carries them between replicas. */
@Injectable()
export class LiveUpdates {
  private readonly streams = new Map<string, Set<ServerResponse>>();
  private readonly notices: Notices;

  constructor(database: Database, jobs: Jobs) {
    this.notices = new Notices(database, CHANNEL, {
      onNotice: (key) => this.streams.get(key)?.forEach((response) => send(response, 'data: changed')),
      onInterrupted: () => this.endStreams(),
    });
    jobs.signal.addEventListener('abort', () => {
      void this.notices.close();
      this.endStreams();
    });
  }

  async stream(
    { tenant, agent }: AgentCaller,
    organizations: readonly WebId[],
    response: ServerResponse,
  ): Promise<void> {
    await this.notices.listen();
    const keyOf = (webId: WebId): string => audienceKey({ tenant: tenant.id, webId });
    if ((this.streams.get(keyOf(agent.webId))?.size ?? 0) >= MAX_STREAMS_PER_PERSON) {
      throw new Problem('too-many-requests', `At most ${MAX_STREAMS_PER_PERSON} event streams may be open at once.`);
    }
    if (response.destroyed) return;

    const keys = [agent.webId, ...organizations].map(keyOf);
    for (const key of keys) this.streams.set(key, (this.streams.get(key) ?? new Set()).add(response));
    const heartbeat = setInterval(() => send(response, ':'), HEARTBEAT_MS);
    const lifetime = setTimeout(() => response.end(), STREAM_LIFETIME_MS);
    response.on('close', () => {
      clearInterval(heartbeat);
      clearTimeout(lifetime);
      for (const key of keys) {
        const streams = this.streams.get(key);
        if (streams?.delete(response) && streams.size === 0) this.streams.delete(key);
      }
    });
    response.writeHead(200, { 'content-type': 'text/event-stream', 'x-accel-buffering': 'no' });
    send(response, 'retry: 1000');
  }

  /** Announcements may have been missed, so every stream ends. Browsers look again when they reconnect. */
  private endStreams(): void {
    for (const streams of this.streams.values()) for (const response of streams) response.end();
  }
}

function send(response: ServerResponse, message: string): void {
  if (!response.writableEnded && !response.writableNeedDrain) response.write(`${message}\n\n`);
}
