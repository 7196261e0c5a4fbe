import { Injectable } from '@nestjs/common';
import { isProblem, Problem } from '@podstead/problems';
import type { SessionSource } from '@podstead/service-runtime';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Visit } from '../pages/visit.js';
import { Sessions, type Session } from './sessions.js';

/** Tells the gate who is signed in to the account pages. */
@Injectable()
export class PageSessions implements SessionSource {
  constructor(private readonly sessions: Sessions) {}

  /** With a form, the cookie counts only if the form is ours, and is looked up once all of the form has arrived. */
  async sessionOf(request: IncomingMessage, response: ServerResponse): Promise<Session | Problem> {
    const visit = new Visit(request, response);
    try {
      if (request.method === 'POST') await visit.form();
    } catch (error) {
      if (isProblem(error)) return error;
      throw error;
    }
    return (await this.sessions.of(visit)) ?? new Problem('unauthenticated', visit.text.signIn);
  }
}
