import { backgroundCaller, type AgentCaller, type Tenant } from '@podstead/service-contracts';

export const [OLGA, RAVI] = ['https://id.example/olga', 'https://id.example/ravi'];

export const callerOf = (tenant: Tenant, webId: string) =>
  ({ ...backgroundCaller(tenant), agent: { webId, issuer: 'https://id.example', clientId: 'app' } }) as AgentCaller;
