import { connect, type Socket } from 'node:net';

export interface PreparedRequest {
  readonly method: string;
  readonly path: string;
  readonly headers: Record<string, string>;
  readonly body?: string | undefined;
}

export function bytesOf({ method, path, headers, body }: PreparedRequest, host: string): Buffer {
  const all = { host, ...headers, ...(body !== undefined && { 'content-length': Buffer.byteLength(body) }) };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.from(`${method} ${path} HTTP/1.1\r\n${lines.join('')}\r\n${body ?? ''}`);
}

/**
 * A keep-alive connection that reads each response to its end, and keeps only the status. The load shares its cores
 * with the servers, and a general HTTP client would take up to twice as much from them.
 */
export class Connection {
  private socket: Socket | undefined;
  private answered: ((status: number) => void) | undefined;
  private status = 0;
  private unread = '';
  private bytesToSkip = 0;
  private next: 'head' | 'chunk' | 'end' = 'head';

  constructor(private readonly origin: URL) {}

  /** Gives the status, or 0 if the connection broke. */
  send(request: Buffer): Promise<number> {
    return new Promise((resolve) => {
      [this.answered, this.unread, this.bytesToSkip, this.next] = [resolve, '', 0, 'head'];
      (this.socket ??= this.open()).write(request);
    });
  }

  close(): void {
    this.socket?.destroy();
    this.socket = undefined;
  }

  private open(): Socket {
    const socket = connect({ host: this.origin.hostname, port: Number(this.origin.port), noDelay: true });
    socket.setEncoding('latin1').on('data', (text: string) => this.read(text));
    socket.on('error', () => undefined);
    socket.on('close', () => {
      if (this.socket !== socket) return;
      this.socket = undefined;
      this.answered?.(0);
    });
    return socket;
  }

  /** RFC 9112 §6.3 and §7.1, without trailers. */
  private read(text: string): void {
    this.unread += text;
    for (;;) {
      const skipped = Math.min(this.bytesToSkip, this.unread.length);
      this.unread = this.unread.slice(skipped);
      this.bytesToSkip -= skipped;
      if (this.bytesToSkip > 0) return;
      if (this.next === 'end') return this.answered?.(this.status);

      const ending = this.next === 'head' ? '\r\n\r\n' : '\r\n';
      const length = this.unread.indexOf(ending);
      if (length < 0) return;
      const lines = this.unread.slice(0, length);
      this.bytesToSkip = length + ending.length + (this.next === 'head' ? this.readHead(lines) : this.readSize(lines));
    }
  }

  private readHead(head: string): number {
    this.status = Number(head.slice(9, 12));
    this.next = /\r\ntransfer-encoding: *chunked/i.test(head) ? 'chunk' : 'end';
    return Number(/\r\ncontent-length: *(\d+)/i.exec(head)?.[1] ?? 0);
  }

  private readSize(line: string): number {
    const size = Number.parseInt(line, 16);
    if (size === 0) this.next = 'end';
    return size + '\r\n'.length;
  }
}
