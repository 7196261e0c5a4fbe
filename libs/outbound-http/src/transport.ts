import { isIP } from 'node:net';
import type { Agent } from 'undici';
import { PRIVATE_ADDRESS, type AddressGuard } from './address-guard.js';

export type HeaderValues = Readonly<Record<string, string>>;

/** For mutual TLS. Each is in PEM. */
export interface TlsIdentity {
  /** The server's certificate or its authority, trusted in place of the usual authorities. */
  readonly ca: string;
  readonly cert: string;
  readonly key: string;
}

export interface HopRequest {
  readonly url: URL;
  readonly method: 'GET' | 'HEAD' | 'POST';
  /** With names in lower case. */
  readonly headers: HeaderValues;
  readonly body?: string | Buffer | undefined;
  readonly tls?: TlsIdentity | undefined;
  readonly signal: AbortSignal;
}

export interface HopResponse {
  readonly status: number;
  readonly headers: HeaderValues;
  readonly body: Buffer;
}

/** One request and its whole response, over connections that the guard has approved. */
export class Transport {
  private shared: Promise<Agent> | undefined;

  constructor(
    private readonly guard: AddressGuard,
    private readonly maxSize: number,
  ) {}

  async send(request: HopRequest): Promise<HopResponse> {
    // An address in the URL is never looked up, so the guard would not see it.
    const literal = request.url.hostname.replace(/^\[|\]$/g, '');
    if (isIP(literal) && !this.guard.allows(literal)) throw new Error(PRIVATE_ADDRESS);
    if (!request.tls) return this.exchange(await (this.shared ??= this.openAgent()), request);
    const agent = await this.openAgent(request.tls);
    return this.exchange(agent, request).finally(() => agent.destroy());
  }

  async close(): Promise<void> {
    await (await this.shared)?.destroy();
  }

  private async openAgent(tls?: TlsIdentity): Promise<Agent> {
    const { Agent } = await import('undici');
    return new Agent({ connect: { ...tls, allowPartialTrustChain: tls !== undefined, lookup: this.guard.lookup } });
  }

  private async exchange(agent: Agent, { url, method, headers, body, signal }: HopRequest): Promise<HopResponse> {
    const path = url.pathname + url.search;
    const response = await agent.request({ origin: url.origin, path, method, headers, body: body ?? null, signal });
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of response.body as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > this.maxSize) throw new Error(`it is larger than ${this.maxSize} bytes`);
      chunks.push(chunk);
    }
    const fields = Object.entries(response.headers).map(([name, values = '']): [string, string] => [
      name,
      [values].flat().join(', '),
    ]);
    return { status: response.statusCode, headers: Object.fromEntries(fields), body: Buffer.concat(chunks, size) };
  }
}
