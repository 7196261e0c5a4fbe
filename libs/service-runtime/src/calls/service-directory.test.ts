import { expect, it } from '@jest/globals';
import { aTenant } from '@podstead/testing';
import { Access } from '../gate/access.js';
import { ServiceDirectory } from './service-directory.js';

it('holds a call between services to the rule of its method', async () => {
  class Calls {
    @Access('administrator')
    async listAccounts() {
      return 'all';
    }
  }
  const tenant = aTenant('clinic', { overrides: { administrators: ['https://clinic.example/id/chief'] } });
  const directory = new ServiceDirectory([]);
  directory.register('identity', new Calls());
  const listAs = (name) =>
    directory.api('wallet', 'identity').listAccounts({ tenant, agent: { webId: tenant.webId(name) } });
  expect(await listAs('chief')).toBe('all');
  await expect(listAs('ada')).rejects.toMatchObject({ status: 403 });
});
