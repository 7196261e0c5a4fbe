import { Problem } from '@podstead/problems';
import type { ApiOf, ServiceName } from '@podstead/service-contracts';

type Method = (...args: unknown[]) => Promise<unknown>;

/** Makes a call to a service in another process. */
export type RemoteCall = (service: ServiceName, method: string, args: unknown[]) => Promise<unknown>;

// NestJS probes every provider for these.
const NOT_A_CALL = /^(then|constructor|on[A-Z]\w+|before[A-Z]\w+)$/;

/** Hands out the services' interfaces before the services exist, since they depend on each other in a circle. */
export class ServiceDirectory {
  private readonly local = new Map<ServiceName, object>();

  constructor(private readonly remote?: RemoteCall) {}

  register(service: ServiceName, api: object): void {
    this.local.set(service, api);
  }

  api<Name extends ServiceName>(service: Name): ApiOf<Name> {
    const get = (_target: object, method: string | symbol): Method | undefined =>
      typeof method === 'symbol' || NOT_A_CALL.test(method) ? undefined : (...args) => this.call(service, method, args);
    return new Proxy({}, { get }) as ApiOf<Name>;
  }

  async call(service: ServiceName, method: string, args: unknown[]): Promise<unknown> {
    const api = this.local.get(service) as Record<string, Method | undefined> | undefined;
    if (api?.[method]) return api[method](...args);
    if (!api && this.remote) return this.remote(service, method, args);
    throw new Problem('unavailable', `The ${service} service is not available. Try again shortly.`);
  }
}
