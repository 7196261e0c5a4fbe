import { loadSettings } from '@podstead/config';
import { DeadLetters, EVENT_MIGRATIONS } from '@podstead/events';
import { backgroundCaller } from '@podstead/service-contracts';
import { aTenant, openDatabase, temporaryDirectory } from '@podstead/testing';
import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { ActivityCounts } from './activity/activity-counts.js';
import { ActivityFeed } from './activity/activity-feed.js';
import { AuditCalls } from './audit.calls.js';
import { Anchors } from './checkpoints/anchors.js';
import { Checkpoints } from './checkpoints/checkpoints.js';
import { Retention } from './checkpoints/retention.js';
import { Erasure } from './erasure.js';
import { EventStream } from './recording/event-stream.js';
import { Recorder } from './recording/recorder.js';
import { MIGRATIONS } from './schema/migrations.js';
import { Chains } from './trail/chains.js';
import { AuditKeys } from './trail/keys.js';
import { Verifier } from './verification/verifier.js';

export const webId = (name: string) => `https://pods.example/id/${name}`;
export const pod = (name: string) => `https://pods.example/pods/${name}/`;

export const START = Date.parse('2031-03-01T10:00:00Z');
export const DAY = 86_400_000;
export const at = (milliseconds: number) => new Date(START + milliseconds).toISOString();

/** One database for a test file. Each test takes a tenant of its own in it. */
export async function openTrails() {
  const database = await openDatabase([...EVENT_MIGRATIONS, ...MIGRATIONS]);
  const installation = { dataDirectory: temporaryDirectory() };

  function aTrail({ id = `t${randomUUID().slice(0, 8)}`, overrides = {}, environment = {} } = {}) {
    const tenant = aTenant(id, { overrides });
    const settings = loadSettings({ environment });
    const tenants = { byId: async () => tenant, all: async () => [tenant] };
    const clock = { time: START, now: () => new Date(clock.time) };
    const errors: string[] = [];
    const logger = { error: (_fields, message) => errors.push(message) };

    const chains = new Chains(database);
    const keys = new AuditKeys(settings, installation);
    const anchors = new Anchors(settings, installation);
    const recorder = new Recorder(chains, keys, tenants, new EventStream(settings));
    const verifier = new Verifier(chains, keys, anchors);
    const erasure = new Erasure(chains, keys, new DeadLetters(database));
    const api = new AuditCalls(new ActivityFeed(chains), new ActivityCounts(chains), erasure);
    const ownChain = Object.assign(new Chains(database), { grownSinceCheckpoint: async () => [tenant.id] });
    const as = (name: string) => ({ ...backgroundCaller(tenant), agent: { webId: webId(name), issuer: '' } });
    const sql = chains.reader(tenant.id);

    return {
      ...{ id, api, as, sql, clock, errors, anchors },
      /** Mira reads her own document, unless told otherwise. */
      event: (facts = {}) => ({
        ...{ id: randomUUID(), tenant: tenant.id, service: 'storage', at: at(0), name: 'resource-read' },
        ...{ actor: webId('mira'), owner: webId('mira'), pod: pod('mira'), object: `${pod('mira')}notes` },
        trace: backgroundCaller(tenant).trace,
        ...facts,
      }),
      record: (...events) => recorder.record(events),
      checkpoint: () => new Checkpoints(ownChain, keys, anchors, clock, logger).signAll(),
      retain: () => new Retention(chains, keys, tenants, clock, settings).applyToAll(new AbortController().signal),
      async erase(name: string) {
        const step = { webId: webId(name), pods: [{ id: name, url: pod(name) }], batchSize: 2 };
        while (!(await api.erase(backgroundCaller(tenant), step)).done);
      },
      async verify(checkpoint?) {
        const total = { events: 0, amended: 0, faults: [] };
        for (let after; ;) {
          const stretch = await verifier.verify(tenant.id, { after, checkpoint });
          total.events += stretch.events;
          total.amended += stretch.amended;
          total.faults.push(...stretch.faults.map(({ message }) => message));
          if (!(after = stretch.next)) return total;
        }
      },
      /** Every page of someone's activity. */
      async feed(name: string, query = {}) {
        const items = [];
        for (let cursor; ;) {
          const page = await api.activity(as(name), { ...query, cursor });
          items.push(...page.items);
          if (!(cursor = page.next)) return items;
        }
      },
    };
  }

  async function close() {
    await database.close();
    rmSync(installation.dataDirectory, { recursive: true });
  }
  return { aTrail, close };
}
