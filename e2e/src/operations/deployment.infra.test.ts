import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { loadSettings, readConfigFile } from '@podstead/config';
import { SERVICE_NAMES, SERVICE_PATHS, serviceAt } from '@podstead/service-contracts';
import { cachedTool, podstead, REPOSITORY, runIn, temporaryDirectory } from '@podstead/testing';
import { once } from 'node:events';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { parse, parseAllDocuments } from 'yaml';

const work = temporaryDirectory();
const COMPONENTS = ['audit-anchors', 'mongodb', 'mutual-tls', 'monitoring', 'extra-tenant'];
const rendered = {};
let validator;

const edit = (path, change) => writeFileSync(join(work, path), change(readFileSync(join(work, path), 'utf8')));
const ofKind = (objects, kind) => objects.filter((object) => object.kind === kind);
const named = (objects, kind, name) => ofKind(objects, kind).find(({ metadata }) => metadata.name === name);

async function render(name, directory) {
  const yaml = await runIn(work, 'kubectl', ['kustomize', directory]);
  writeFileSync(join(work, `${name}.yaml`), yaml);
  rendered[name] = parseAllDocuments(yaml).map((document) => document.toJS());
}

/** What the kubelet would give the container. A ConfigMap or Secret that is missing keeps the pod from starting. */
function environmentOf({ envFrom, env = [] }, objects) {
  const data = (kind, { name, optional }) => {
    const entries = Object.entries(named(objects, kind, name)?.data ?? {});
    if (optional || entries.length === 0) throw new Error(`The ${kind} ${name} is missing or optional.`);
    return Object.fromEntries(entries.map(([key, value]) => [key, kind === 'Secret' ? atob(value) : value]));
  };
  const sources = envFrom.map(({ configMapRef, secretRef }) =>
    secretRef ? data('Secret', secretRef) : data('ConfigMap', configMapRef),
  );
  const environment = Object.assign({}, ...sources);
  for (const { name, value, valueFrom: { secretKeyRef } = {} } of env) {
    environment[name] =
      value?.replace(/\$\((\w+)\)/g, (_, other) => environment[other]) ??
      data('Secret', secretKeyRef)[secretKeyRef.key];
  }
  return environment;
}

function settingsOf(service, objects) {
  const [container] = named(objects, 'Deployment', service).spec.template.spec.containers;
  expect(container.args).toEqual(['serve', service]);
  return loadSettings({ flags: { services: service }, environment: environmentOf(container, objects) });
}

beforeAll(async () => {
  validator = await cachedTool('kubernetes-validate-1.34', async (draft) => {
    await runIn(draft, 'python3', [
      '-m',
      'pip',
      'install',
      '--quiet',
      '--target',
      draft,
      'kubernetes-validate==1.34.*',
    ]);
  });
  cpSync(join(REPOSITORY, 'deploy'), join(work, 'deploy'), { recursive: true });
  await podstead(['secrets', join(work, 'secrets'), '--bundled-infrastructure']);
  await podstead(['secrets', join(work, 'unfilled')]);
  await render('secrets', 'secrets');
  await render('unfilled', 'unfilled');
  await render('unedited', 'deploy/kustomize/overlays/production');

  const production = 'deploy/kustomize/overlays/production';
  edit(`${production}/settings.env`, (text) =>
    text.replace(/(GRANT_CLIENT_ALLOW_LIST=)$/m, '$1https://pods.example/app/id'),
  );
  for (const overlay of ['dev', 'staging', 'production']) await render(overlay, `deploy/kustomize/overlays/${overlay}`);
  const components = COMPONENTS.map((name) => `../../components/${name}`).join(', ');
  edit(`${production}/kustomization.yaml`, (text) =>
    text.replace('components/ingress]', `components/ingress, ${components}]`),
  );
  await render('everything', production);
}, 300_000);
afterAll(() => rmSync(work, { recursive: true }));

const validate = (...files) =>
  runIn(work, 'env', [
    `PYTHONPATH=${validator}`,
    'python3',
    '-m',
    'kubernetes_validate',
    '--strict',
    '--quiet',
    ...files,
  ]);

it('renders only objects that fit the Kubernetes schemas', async () => {
  await validate('dev.yaml', 'staging.yaml', 'everything.yaml', 'secrets.yaml');
  writeFileSync(join(work, 'wrong.yaml'), 'apiVersion: v1\nkind: Service\nmetadata: { name: a }\nspec: { prots: [] }');
  await expect(validate('wrong.yaml')).rejects.toMatchObject({
    stdout: expect.stringContaining("'prots' was unexpected"),
  });
});

describe.each(['dev', 'staging', 'production', 'everything'])('the overlay %s', (overlay) => {
  it.each(SERVICE_NAMES)('gives %s settings that it accepts, only its own key, and a locked-down pod', (service) => {
    const objects = [...rendered[overlay], ...rendered.secrets];
    const settings = settingsOf(service, objects);
    const pod = named(objects, 'Deployment', service).spec.template.spec;
    const [container] = pod.containers;
    expect(settings.warnings).toEqual([]);
    expect(settings.serviceKeys.map(([name]) => name)).toEqual([service]);
    expect(container.ports.map(({ containerPort }) => containerPort)).toEqual([settings.port, settings.internalPort]);
    for (const [name, url] of settings.serviceUrls) {
      expect(new URL(url).host).toBe(`${name}:${named(objects, 'Service', name).spec.ports[1].port}`);
    }
    expect(pod.securityContext.runAsNonRoot).toBe(true);
    expect(container).toMatchObject({
      securityContext: { readOnlyRootFilesystem: true },
      resources: { limits: { memory: expect.any(String) } },
      readinessProbe: { httpGet: { path: '/health/ready' } },
      livenessProbe: { httpGet: { path: '/health/live' } },
    });
  });

  it('holds no secret', () => {
    expect(ofKind(rendered[overlay], 'Secret')).toEqual([]);
  });
});

describe('production', () => {
  it('does not start without its secrets', () => {
    expect(() => settingsOf('storage', rendered.production)).toThrow('Secret podstead-shared is missing');
    expect(() => settingsOf('storage', [...rendered.production, ...rendered.unfilled])).toThrow(
      'PODSTEAD_DATABASE_URL is needed',
    );
  });

  it('does not start without a client allow list for grants', () => {
    expect(() => settingsOf('access-grant', [...rendered.unedited, ...rendered.secrets])).toThrow(
      'PODSTEAD_GRANT_CLIENT_ALLOW_LIST',
    );
  });

  it.each(SERVICE_NAMES)('scales and protects %s', (service) => {
    expect(named(rendered.production, 'HorizontalPodAutoscaler', service).spec.scaleTargetRef.name).toBe(service);
    expect(named(rendered.production, 'PodDisruptionBudget', service).spec.selector).toEqual(
      named(rendered.production, 'Deployment', service).spec.selector,
    );
  });

  it('runs commands in the environment of one service', async () => {
    const objects = [...rendered.production, ...rendered.secrets];
    const [container] = named(objects, 'Deployment', 'identity').spec.template.spec.containers;
    const backend = createServer((_request, response) => response.end('{"items":[]}')).listen(0, '127.0.0.1');
    await once(backend, 'listening');
    const variables = Object.entries(environmentOf(container, objects)).map((pair) => pair.join('='));
    const command = [
      process.execPath,
      join(REPOSITORY, 'dist/podstead.js'),
      'user',
      'list',
      '--url',
      `http://127.0.0.1:${backend.address().port}`,
    ];
    const output = await runIn(work, 'env', [...variables, ...command]).finally(() => backend.close());
    expect(output).toContain('There are no accounts.');
  });

  it('keeps the audit anchors on a claimed volume, with that component', () => {
    const { auditAnchorDir } = settingsOf('audit', [...rendered.everything, ...rendered.secrets]);
    const { containers, volumes } = named(rendered.everything, 'Deployment', 'audit').spec.template.spec;
    const mount = containers[0].volumeMounts.find(({ mountPath }) => mountPath === auditAnchorDir);
    const { claimName } = volumes.find(({ name }) => name === mount.name).persistentVolumeClaim;
    expect(named(rendered.everything, 'PersistentVolumeClaim', claimName).spec.accessModes).toEqual(['ReadWriteMany']);
  });

  it('takes the settings of each component', () => {
    expect(settingsOf('access-grant', [...rendered.everything, ...rendered.secrets])).toMatchObject({
      grantMongodbUrl: expect.stringMatching(/^mongodb:\/\/podstead:\w{48}@mongodb/),
      internalCaFile: '/etc/podstead/tls/ca.crt',
      otlpEndpoint: expect.stringContaining('otel-collector'),
    });
  });
});

describe('routing', () => {
  const paths = ['/', ...Object.values(SERVICE_PATHS).flat()];

  it.each([
    ['staging', 'podstead', 'staging.pods.example'],
    ['production', 'podstead', 'pods.example'],
    ['everything', 'extra-tenant', 'clinic.example'],
  ])('in %s, the Ingress %s sends every route to its service', (overlay, name, host) => {
    const { rules, tls } = named(rendered[overlay], 'Ingress', name).spec;
    expect([rules[0].host, ...tls[0].hosts]).toEqual([host, host]);
    expect(rules[0].http.paths.map(({ path, backend }) => [path, backend.service]).sort()).toEqual(
      paths.map((path) => [path, { name: serviceAt(path), port: { name: 'public' } }]).sort(),
    );
  });

  it('in dev and Compose, so does the router', () => {
    const config = readFileSync(join(work, 'deploy/kustomize/overlays/dev/router.conf'), 'utf8');
    const locations = [...config.matchAll(/location (?:~ )?(\S+) \{ proxy_pass http:\/\/([\w-]+):3000;/g)];
    for (const path of [...paths, ...paths.slice(1).map((each) => `${each}/below`)]) {
      expect([path, locations.find(([, pattern]) => new RegExp(pattern).test(path))[2]]).toEqual([
        path,
        serviceAt(path),
      ]);
    }
  });
});

it.each(SERVICE_NAMES)('Compose gives %s settings that it accepts', (service) => {
  const { services } = parse(readFileSync(join(REPOSITORY, 'docker-compose.yml'), 'utf8'), { merge: true });
  const { command, env_file: files, environment } = services[service];
  const fromFiles = files.map((file) => readConfigFile(join(work, file)));
  const settings = loadSettings({
    flags: { services: command[1] },
    environment: Object.assign({}, ...fromFiles, environment),
  });
  expect(settings).toMatchObject({ services: [service], warnings: [] });
  const addresses = [settings.databaseUrl, settings.s3Endpoint, `kafka://${settings.kafkaBrokers[0]}`];
  for (const url of [...addresses, ...settings.serviceUrls.map(([, each]) => each)]) {
    expect(Object.keys(services)).toContain(new URL(url).hostname);
  }
});
