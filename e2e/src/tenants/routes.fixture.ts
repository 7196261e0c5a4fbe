import { RequestMethod } from '@nestjs/common';
import { SERVICE_NAMES } from '@podstead/service-contracts';
import { accessRuleOf } from '@podstead/service-runtime';

export interface Route {
  service: string;
  method: string;
  /** With its `:parameters` and `*`. */
  path: string;
  /** Who may call it. */
  access: string;
}

const EVERY_METHOD = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

const pathsOf = (target) => [Reflect.getMetadata('path', target)].flat();

function controllersOf(imported) {
  const module = imported.module ?? imported;
  const listed = (key) => [...(Reflect.getMetadata(key, module) ?? []), ...(imported[key] ?? [])];
  return [...listed('controllers'), ...listed('imports').flatMap(controllersOf)];
}

/** Inherited ones too. */
function handlersOf(prototype) {
  if (prototype === Object.prototype) return [];
  const own = Object.values(Object.getOwnPropertyDescriptors(prototype))
    .map(({ value }) => value)
    .filter((member) => typeof member === 'function' && Reflect.hasMetadata('method', member));
  return [...own, ...handlersOf(Object.getPrototypeOf(prototype))];
}

function routesOf(controller) {
  return handlersOf(controller.prototype).flatMap((handler) => {
    const declared = RequestMethod[Reflect.getMetadata('method', handler)];
    const access = (accessRuleOf(handler) ?? accessRuleOf(controller))?.who;
    const paths = pathsOf(controller).flatMap((prefix) =>
      pathsOf(handler).map((path) => `/${prefix}/${path}`.replace(/\/+/g, '/').replace(/(?<=.)\/$/, '')),
    );
    return paths.flatMap((path) =>
      (declared === 'ALL' ? EVERY_METHOD : [declared]).map((method) => ({ method, path, access })),
    );
  });
}

/** Read from the services' controllers, so that a new route cannot be missed. */
export async function allRoutes(): Promise<Route[]> {
  const routes = [];
  for (const name of SERVICE_NAMES) {
    const { service } = await import(`@podstead/${name}`);
    routes.push(
      ...controllersOf(service.module)
        .flatMap(routesOf)
        .map((route) => ({ service: name, ...route })),
    );
  }
  return routes;
}
