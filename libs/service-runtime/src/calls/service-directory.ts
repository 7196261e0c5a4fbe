import { Problem } from '@podstead/problems';
import type { ApiOf, ServiceName } from '@podstead/service-contracts';
import { accessRuleOf } from '../gate/access.js';
import { admitCall } from '../gate/gate.js';

type Method = (...args: unknown[]) => Promise<unknown>;

export interface Call {
  readonly from: ServiceName;
  readonly to: ServiceName;
  readonly method: string;
  readonly args: readonly unknown[];
}

export interface CallObserver {
  /** A service of this process has begun to answer a call. */
  call(call: Call, result: Promise<unknown>): void;
}

// NestJS probes every provider for some of these.
const NOT_A_CALL = /^(then|constructor|on[A-Z]\w+|before[A-Z]\w+|__\w+)$/;

/** Hands out the services' interfaces before the services exist, since they depend on each other in a circle. */
export class ServiceDirectory {
  private readonly local = new Map<ServiceName, Record<string, Method | undefined>>();

  constructor(
    private readonly observers: readonly CallObserver[],
    private readonly remote?: { call(call: Call): Promise<unknown> },
  ) {}

  register(service: ServiceName, api: object): void {
    this.local.set(service, api as Record<string, Method>);
  }

  isLocal(service: ServiceName): boolean {
    return this.local.has(service);
  }

  api<Name extends ServiceName>(from: ServiceName, to: Name): ApiOf<Name> {
    const get = (_target: object, method: string | symbol): Method | undefined =>
      typeof method === 'symbol' || NOT_A_CALL.test(method)
        ? undefined
        : (...args) => this.call({ from, to, method, args });
    return new Proxy({}, { get }) as ApiOf<Name>;
  }

  async call(call: Call): Promise<unknown> {
    const { to, method, args } = call;
    const api = this.local.get(to);
    if (!api && this.remote) return this.remote.call(call);
    if (!api) throw new Problem('unavailable', `The ${to} service is not available. Try again shortly.`);
    const handler = NOT_A_CALL.test(method) ? undefined : api[method];
    // Checked within one process too, so that a missing entry shows in every mode.
    admitCall(call, typeof handler === 'function' ? accessRuleOf(handler) : undefined);
    if (typeof handler !== 'function') throw new Error(`The ${to} service has no ${method}.`);
    const result = handler.call(api, ...args);
    for (const observer of this.observers) observer.call(call, result);
    return result;
  }
}
