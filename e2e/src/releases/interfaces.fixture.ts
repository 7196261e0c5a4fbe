// What a build offers to programs, as lists of lines. A release is recorded, and today's build is read, by the same code.
import { freePort, temporaryDirectory } from '@podstead/testing';
import { build as bundle } from 'esbuild';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { WebSocket } from 'ws';
import type { Build } from './build.fixture.js';
import { sdkNames } from './sdk-names.fixture.js';

const METHODS = 'GET|HEAD|POST|PUT|PATCH|DELETE';
const DISCOVERY = ['openid-configuration', 'uma2-configuration', 'vc-configuration', 'solid'];

const sorted = (lines) => [...new Set(lines)].sort();

function opens(url: string, protocol?: string) {
  const socket = new WebSocket(url, protocol);
  return new Promise((resolve) => {
    socket.on('open', () => (socket.terminate(), resolve(true))).on('error', () => resolve(false));
  });
}

/** What no controller declares: it is tried. */
async function* probedRoutes(url: string, internalUrl: string, adminToken: string) {
  for (const path of ['/health/live', '/health/ready']) if ((await fetch(url + path)).ok) yield `GET ${path}`;
  if ((await fetch(`${internalUrl}/metrics`)).ok) yield 'GET /metrics on the internal port';

  for (const name of DISCOVERY) {
    const response = await fetch(`${url}/.well-known/${name}`, {
      headers: { accept: 'application/ld+json, application/json' },
    });
    for (const [, key, path] of (await response.text()).matchAll(/"([^"]+)":\s*"http:\/\/localhost:\d+(\/[^"]*)"/g))
      yield `/.well-known/${name} gives ${path} as ${key}`;
  }
  // The OpenID provider has a router of its own, behind ours.
  for (const route of ['GET /oidc/authorize', 'GET /oidc/authorize/x', 'POST /oidc/token', 'POST /oidc/revoke']) {
    const [method, path] = route.split(' ');
    const { status } = await fetch(url + path, { method, redirect: 'manual' });
    if (status === 400 || status === 401) yield `${route} reaches the OpenID provider`;
  }

  const post = async (target, body, headers = {}) => {
    const init = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
    return (await fetch(target, { ...init, body: JSON.stringify(body) })).json();
  };
  const { pod } = await post(`${url}/admin/users`, { name: 'mira' }, { authorization: `Bearer ${adminToken}` });
  const topic = `${pod}settings/publicTypeIndex.ttl`;
  const type = 'WebSocketChannel2023';
  const sockets = [
    [(await post(`${url}/notifications/${type}`, { type, topic })).receiveFrom],
    [(await post(`${url}/notifications/websocket`, { topic })).endpoint, 'solid-0.2'],
    [`${url}/notifications/solid-0.1`, 'solid-0.1'],
  ];
  for (const [target, protocol] of sockets)
    if (target && (await opens(target, protocol))) yield `WebSocket ${new URL(target).pathname} ${protocol ?? type}`;
}

async function routesOf(build: Build, databaseUrl?: string) {
  const [port, internalPort, dataDir] = [await freePort(), await freePort(), temporaryDirectory()];
  const adminToken = 'a-token-for-one-short-run';
  const environment = {
    PODSTEAD_PORT: String(port),
    PODSTEAD_INTERNAL_PORT: String(internalPort),
    PODSTEAD_DATA_DIR: dataDir,
    PODSTEAD_DATABASE_URL: databaseUrl,
    PODSTEAD_ADMIN_TOKEN: adminToken,
  };
  const server = await build.serve(environment, ['route-log.cjs']);
  try {
    const { serviceAt } = await packageOf(build, '@podstead/service-contracts');
    // A route counts only if the front server leads to it. The names of parameters are ours alone.
    const routes = [...server.stdout.matchAll(new RegExp(`^Route: (${METHODS}) (.*)$`, 'gm'))]
      .filter(([, , path]) => serviceAt(path))
      .map(([, method, path]) => `${method} ${path.replace(/:\w+/g, '{}')}`);
    const probes = probedRoutes(`http://localhost:${port}`, `http://127.0.0.1:${internalPort}`, adminToken);
    for await (const line of probes) routes.push(line);
    return sorted(routes);
  } finally {
    await server.stop();
    rmSync(dataDir, { recursive: true, force: true });
  }
}

/** A workspace of the checkout, by its name. */
async function packageOf({ checkout }: Build, name: string) {
  const { outputFiles } = await bundle({
    stdin: { contents: `export * from '${name}'`, resolveDir: checkout },
    ...{ bundle: true, write: false, format: 'cjs', platform: 'node' },
  });
  const module = { exports: {} };
  new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}

async function settingsOf(build: Build) {
  const { ALL_SETTINGS, TENANT_SETTINGS, variableNames } = await packageOf(build, '@podstead/config');
  const lines = [...ALL_SETTINGS].flatMap(([key, setting]) => {
    const companions = (setting.aliases ?? []).flatMap((alias) => alias.companions ?? []);
    const endings = setting.family ? Object.keys(setting.family.forms).map((form) => `_${form}`) : [''];
    const variables = [...variableNames(key, setting), ...companions].flatMap((name) =>
      endings.map((end) => name + end),
    );
    return [
      `${key} in a file`,
      ...variables.map((variable) => `${key} as ${variable}`),
      ...(TENANT_SETTINGS.has(key) ? [`${key} for a tenant`] : []),
    ];
  });
  return sorted(lines);
}

/** The entries under a heading of `--help`, each as its term and its text. */
function entriesOf(help: string, heading: string) {
  const [, section = ''] = new RegExp(`^${heading}:\n((?: .*\n)*)`, 'm').exec(help) ?? [];
  return section
    .split(/^ {2}(?=\S)/m)
    .filter(Boolean)
    .map((entry) => /^(.*?)(?: {2}|$)(.*)/s.exec(entry).slice(1));
}

const choicesIn = (text) => /\(choices:\s([^)]*)/.exec(text)?.[1].match(/(?<=")[\w-]+(?=")/g) ?? [];

async function commandsOf(build: Build, words: string[] = []) {
  const help = await build.run(...words, '--help');
  const command = ['podstead', ...words].join(' ');
  const operands = /^Usage: .*/.exec(help)[0].match(/[<[](?!options|command)[^\s]+/g) ?? [];
  const lines = [
    command,
    ...operands.map((operand, index) => `${command} ARGUMENT${index + 1}${operand.includes('...') ? '...' : ''}`),
    ...entriesOf(help, 'Arguments').flatMap(([, text]) => choicesIn(text).map((choice) => `${command} ${choice}`)),
    ...entriesOf(help, 'Options').flatMap(([term, text]) =>
      term
        .match(/(?<![\w<[-])--?[\w-]+/g)
        .flatMap((flag) =>
          [/[<[]/.test(term) ? 'VALUE' : '', ...choicesIn(text)].map((value) => `${command} ${flag} ${value}`.trim()),
        ),
    ),
  ];
  const below = entriesOf(help, 'Commands')
    .flatMap(([term]) => term.split(' ')[0].split('|'))
    .filter((name) => name !== 'help');
  for (const name of below) lines.push(...(await commandsOf(build, [...words, name])));
  return sorted(lines);
}

/** Without `databaseUrl`, the server that shows its routes runs on an embedded database. */
export async function interfacesOf(build: Build, databaseUrl?: string) {
  const [routes, commands, settings, sdk] = await Promise.all([
    routesOf(build, databaseUrl),
    commandsOf(build),
    settingsOf(build),
    sdkNames(build.checkout).then(sorted),
  ]);
  return { routes, commands, settings, sdk };
}
