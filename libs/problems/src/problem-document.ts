import { STATUS_CODES, type ServerResponse } from 'node:http';
import type { Problem } from './problem.js';

// No charset: Inrupt's clients compare the media type as an exact string.
export const PROBLEM_MEDIA_TYPE = 'application/problem+json';

/** With no `type`, which means `about:blank` (RFC 9457 §3.1.1). Inrupt's clients recognise only that form of it. */
export interface ProblemDocument {
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  readonly instance: string;
  readonly [extension: string]: unknown;
}

export function problemDocument(problem: Problem, instance: string): ProblemDocument {
  const { status } = problem;
  const title = STATUS_CODES[status] ?? 'Error';
  return { ...problem.extensions, title, status, detail: problem.message, instance };
}

export function sendProblem(response: ServerResponse, problem: Problem, instance: string): void {
  const body = Buffer.from(JSON.stringify(problemDocument(problem, instance)));
  for (const [name, value] of Object.entries(problem.headers)) response.setHeader(name, value);
  response.writeHead(problem.status, { 'content-type': PROBLEM_MEDIA_TYPE, 'content-length': body.length });
  response.end(body);
}
