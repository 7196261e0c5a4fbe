import { linksOf } from '../http/links.js';
import { refusal } from '../http/requests.js';
import type { Session } from '../http/session.js';
import { isContainer } from '../http/urls.js';
import { call, type Call } from '../model/result.js';
import { isIri } from '../rdf/turtle.js';
import { ACP } from '../rdf/vocabulary.js';
import { changeAcp, readAcp } from './acp.js';
import { locateRules, MODE_IRIS, type AccessList, type AccessMode, type Governed } from './rules.js';
import { changeWac, readWac } from './wac.js';

/** Standing access to resources, the same on WAC and ACP. Both calls need control of the resource. */
export class Access {
  constructor(private readonly session: Session) {}

  /** Who has which access, by the resource's own rules and those that it inherits. */
  get(url: string): Call<AccessList> {
    return call(async () => {
      const resource = await locateRules(this.session, url);
      return (await this.usesAcp(resource)) ? readAcp(this.session, resource) : readWac(this.session, resource);
    });
  }

  /**
   * Gives `agent` (a WebID, `public` or `authenticated`) exactly these modes. An empty list takes its access away.
   * On a container they apply to the contents too, unless `inherit` is false.
   */
  set(url: string, agent: string, modes: readonly AccessMode[], { inherit = true } = {}): Call<void> {
    return call(async () => {
      if (!['public', 'authenticated'].includes(agent) && !isIri(agent)) {
        throw new TypeError(`${JSON.stringify(agent)} is not a WebID, "public" or "authenticated".`);
      }
      const unknown = modes.find((mode) => !Object.hasOwn(MODE_IRIS, mode));
      if (unknown !== undefined) throw new TypeError(`The modes are read, append, write and control, not ${unknown}.`);
      const resource = await locateRules(this.session, url);
      const change = { agent, modes, inherit: inherit && isContainer(url) };
      await ((await this.usesAcp(resource)) ? changeAcp : changeWac)(this.session, resource, change);
    });
  }

  private async usesAcp({ rulesUrl }: Governed): Promise<boolean> {
    const response = await this.session.fetch(rulesUrl, { method: 'HEAD', cache: 'no-store' });
    if (!response.ok && response.status !== 404) throw await refusal(response, 'HEAD', rulesUrl);
    return linksOf(response, 'type', rulesUrl).includes(ACP.AccessControlResource);
  }
}
