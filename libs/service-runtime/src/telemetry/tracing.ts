import {
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace as traceApi,
  type Attributes,
  type Span,
  type Tracer,
} from '@opentelemetry/api';
import { parseTraceParent } from '@opentelemetry/core';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { BasicTracerProvider, BatchSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { isProblem } from '@podstead/problems';
import type { Caller, ServiceName, Trace } from '@podstead/service-contracts';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Call } from '../calls/service-directory.js';
import type { Observer } from './observer.js';

/** OpenTelemetry spans for requests and for the calls that they cause. Paths are personal data, and stay out. */
export class Tracing implements Observer {
  private readonly provider: BasicTracerProvider;
  private readonly tracer: Tracer;

  constructor(endpoint: string, processName: string) {
    const exporter = new OTLPTraceExporter({ url: `${endpoint.replace(/\/$/, '')}/v1/traces` });
    this.provider = new BasicTracerProvider({
      resource: resourceFromAttributes({ 'service.name': processName }),
      spanProcessors: [new BatchSpanProcessor(exporter)],
    });
    this.tracer = this.provider.getTracer('podstead');
  }

  request(service: ServiceName, { method = 'GET' }: IncomingMessage, response: ServerResponse, trace: Trace): Trace {
    const span = this.start(`${method} ${service}`, trace, { 'http.request.method': method });
    response.once('close', () => {
      span.setAttribute('http.response.status_code', response.statusCode);
      end(span, response.statusCode >= 500);
    });
    const { traceId, spanId, traceFlags } = span.spanContext();
    return { ...trace, traceparent: `00-${traceId}-${spanId}-${traceFlags.toString(16).padStart(2, '0')}` };
  }

  call({ to, method, args }: Call, result: Promise<unknown>): void {
    const trace = (args[0] as Partial<Caller> | undefined)?.trace;
    if (trace?.traceparent === undefined) return;
    const span = this.start(`${to}/${method}`, trace, { 'rpc.service': to, 'rpc.method': method });
    result.then(
      () => end(span, false),
      (error: unknown) => end(span, !isProblem(error) || error.status >= 500),
    );
  }

  async close(): Promise<void> {
    await this.provider.shutdown().catch(() => undefined); // A collector that is away must not fail the shutdown.
  }

  private start(name: string, { traceparent = '', requestId }: Trace, attributes: Attributes): Span {
    const parent = parseTraceParent(traceparent);
    const context = parent ? traceApi.setSpanContext(ROOT_CONTEXT, { ...parent, isRemote: true }) : ROOT_CONTEXT;
    return this.tracer.startSpan(
      name,
      { kind: SpanKind.SERVER, attributes: { ...attributes, 'podstead.request_id': requestId } },
      context,
    );
  }
}

function end(span: Span, failed: boolean): void {
  if (failed) span.setStatus({ code: SpanStatusCode.ERROR });
  span.end();
}
