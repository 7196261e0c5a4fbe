import { Injectable } from '@nestjs/common';
import { ROOT_PATH } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { ACL, ACP, LDP, TURTLE } from '@podstead/rdf';
import { rulesSuffix } from '@podstead/service-contracts';
import { Permissions } from '../access/permissions.js';
import { uploadOf, type Exchange } from '../http/exchange.js';
import { addLinks, link, setMethods, setWacAllow, storageDescriptionLink } from '../http/headers.js';
import { sendNothing, sendRendition, sendWritten } from '../http/send.js';
import { notFound } from '../model/address.js';
import { inlineContent } from '../model/content.js';
import { notAllowed, READ_METHODS } from '../model/methods.js';
import type { Located } from '../model/resource.js';
import { Finder } from '../pods/finder.js';
import { Renditions } from '../resources/renditions.js';
import { Rules, rulesUrlOf, stateOfRules } from './rules.js';

const KIND_LINKS = {
  acp: [link(`${ACP}AccessControlResource`, 'type')],
  wac: ['ClientCondition', 'IssuerCondition'].map((type) => link(ACL + type, `${ACL}condition`)),
};

const ACP_CAPABILITIES = [
  ...['Read', 'Write', 'Append', 'Control'].map((mode) => link(ACL + mode, `${ACP}grant`)),
  ...['agent', 'client', 'issuer', 'vc'].map((attribute) => link(ACP + attribute, `${ACP}attribute`)),
];

/** The HTTP of `.acl` and `.acr` URLs. */
@Injectable()
export class RulesRequests {
  constructor(
    private readonly finder: Finder,
    private readonly rules: Rules,
    private readonly permissions: Permissions,
    private readonly renditions: Renditions,
  ) {}

  async answer(exchange: Exchange): Promise<void> {
    const { caller, address, request, response } = exchange;
    const located = await this.finder.locate(caller.tenant, address);
    const { pod, path } = located;
    if (address.suffix !== rulesSuffix(pod)) {
      if (READ_METHODS.includes(request.method ?? '')) throw notFound();
      await this.permissions.require(caller, located, 'control');
      throw new Problem('conflict', `This pod uses ${pod.accessControl.toUpperCase()}. Follow the rel="acl" link.`);
    }
    const methods = [...READ_METHODS, 'PUT', 'PATCH', ...(path === ROOT_PATH ? [] : ['DELETE'])];
    addLinks(response, link(`${LDP}Resource`, 'type'), ...KIND_LINKS[pod.accessControl], storageDescriptionLink(pod));
    setMethods(response, methods);

    switch (request.method) {
      case 'GET':
      case 'HEAD':
        return this.read(exchange, located);
      case 'OPTIONS':
        if (pod.accessControl === 'acp') addLinks(response, ...ACP_CAPABILITIES);
        return sendNothing(response);
      case 'PUT':
        return sendWritten(response, rulesUrlOf(located), await this.rules.put(caller, located, uploadOf(request)));
      case 'PATCH':
        return sendWritten(response, rulesUrlOf(located), await this.rules.patch(caller, located, uploadOf(request)));
    }
    if (request.method === 'DELETE' && path !== ROOT_PATH) {
      await this.rules.delete(caller, located, request.headers);
      return sendNothing(response);
    }
    await this.rules.read(caller, located, true);
    throw notAllowed(methods, `These access rules do not take ${request.method ?? ''}.`);
  }

  private async read(exchange: Exchange, located: Located): Promise<void> {
    const { caller, request, response } = exchange;
    const rules = await this.rules.read(caller, located);
    const { modes, publicModes } = await this.permissions.decide(caller, located);
    const all = ['read', 'write', 'append', 'control'] as const;
    setWacAllow(response, {
      modes: modes.includes('control') ? all : ['read'],
      publicModes: publicModes.includes('control') ? all : [],
    });
    if (!rules) throw notFound();
    const content = inlineContent(rules.turtle);
    const document = {
      ...stateOfRules(rules),
      podId: located.pod.id,
      url: rulesUrlOf(located),
      contentType: TURTLE,
      content,
    };
    await sendRendition(exchange, this.renditions.ofDocument(caller, document, request.headers.accept));
  }
}
