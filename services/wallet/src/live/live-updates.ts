import { Injectable } from '@nestjs/common';
import type { WebId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { AgentCaller } from '@podstead/service-contracts';
import { Installation, Jobs } from '@podstead/service-runtime';
import type { ServerResponse } from 'node:http';
import pg from 'pg';
import { audienceKey, CHANNEL } from '../announcements/announce.js';

const MAX_STREAMS_PER_PERSON = 20;
const HEARTBEAT_MS = 25_000;
/** The browser then connects again, which checks its sign-in and its memberships anew. */
const STREAM_LIFETIME_MS = 300_000;

/** Server-sent events that say only "look again". PostgreSQL carries them between replicas. */
@Injectable()
export class LiveUpdates {
  private readonly streams = new Map<string, Set<ServerResponse>>();
  private listener: Promise<pg.Client> | undefined;

  constructor(
    private readonly installation: Installation,
    jobs: Jobs,
  ) {
    jobs.signal.addEventListener('abort', () => this.reset());
  }

  async stream(
    { tenant, agent }: AgentCaller,
    organizations: readonly WebId[],
    response: ServerResponse,
  ): Promise<void> {
    await (this.listener ??= this.listen());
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

  private async listen(): Promise<pg.Client> {
    const client = new pg.Client({ connectionString: this.installation.databaseUrl, keepAlive: true });
    client.on('error', () => this.reset());
    client.on('notification', ({ payload = '' }) => {
      for (const response of this.streams.get(payload) ?? []) send(response, 'data: changed');
    });
    try {
      await client.connect();
      await client.query(`listen ${CHANNEL}`);
      return client;
    } catch (error) {
      this.listener = undefined;
      void client.end();
      throw error;
    }
  }

  /** Announcements may have been missed, so every stream ends. Browsers look again when they reconnect. */
  private reset(): void {
    this.listener?.then((client) => client.end()).catch(() => undefined);
    this.listener = undefined;
    for (const streams of this.streams.values()) for (const response of streams) response.end();
  }
}

function send(response: ServerResponse, message: string): void {
  if (!response.writableEnded && !response.writableNeedDrain) response.write(`${message}\n\n`);
}
