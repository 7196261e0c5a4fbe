import { describeAccess } from './access.fixture.js';
import { describeContactApps } from './contact-apps.fixture.js';
import { describeContacts } from './contacts.fixture.js';
import { describeEntities } from './entities.fixture.js';
import { describeResources } from './resources.fixture.js';
import type { Users } from './users.fixture.js';

/** What the SDK promises on any Solid server. */
export function describeOnAnyServer(users: Users, system: 'wac' | 'acp') {
  describeResources(users);
  describeAccess(users, system);
  describeContacts(users);
  describeContactApps(users);
  describeEntities(users);
}
