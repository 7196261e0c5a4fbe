import { SERVICE_NAMES } from '@podstead/service-contracts';
import { newServiceKeyPair } from '@podstead/service-runtime';
import { randomBytes } from 'node:crypto';

const password = (): string => randomBytes(24).toString('hex');

/** By file name. Each `NAME.env` becomes the Kubernetes Secret `podstead-NAME`, or an `env_file` of Compose. */
export function secretFiles(bundledInfrastructure: boolean): Record<string, string> {
  const [postgres, s3, mongodb] = [password(), password(), password()];
  const bundled = (value: string): string => (bundledInfrastructure ? value : '');
  const pairs = SERVICE_NAMES.map((service) => ({ service, ...newServiceKeyPair() }));
  const ownLines: Readonly<Record<string, string[]>> = {
    storage: [`PODSTEAD_S3_ACCESS_KEY_ID=${bundled('podstead')}`, `PODSTEAD_S3_SECRET_ACCESS_KEY=${bundled(s3)}`],
    'access-grant': [`# PODSTEAD_GRANT_MONGODB_URL=mongodb://podstead:${mongodb}@mongodb:27017`],
    audit: [`PODSTEAD_AUDIT_SIGNING_KEY=${password()}`],
  };
  const groups: [string, string[]][] = [
    [
      'shared',
      [
        `PODSTEAD_DATABASE_URL=${bundled(`postgres://podstead:${postgres}@postgres:5432/podstead`)}`,
        `PODSTEAD_ADMIN_TOKEN=${password()}`,
        `PODSTEAD_KAFKA_KEYS_1=${password()}`,
        'PODSTEAD_KAFKA_ACTIVE_KEY=1',
        '# PODSTEAD_KAFKA_USERNAME=',
        '# PODSTEAD_KAFKA_PASSWORD=',
        `PODSTEAD_SERVICE_PUBLIC_KEYS=${pairs.map(({ service, publicKey }) => `${service}=${publicKey}`).join(',')}`,
      ],
    ],
    ...pairs.map(({ service, privateKey }): [string, string[]] => [
      service,
      [`PODSTEAD_SERVICE_KEYS=${service}=${privateKey}`, ...(ownLines[service] ?? [])],
    ]),
    [
      'infrastructure',
      [`POSTGRES_PASSWORD=${postgres}`, `MINIO_ROOT_PASSWORD=${s3}`, `MONGO_INITDB_ROOT_PASSWORD=${mongodb}`],
    ],
  ];
  const kustomization = [
    'apiVersion: kustomize.config.k8s.io/v1beta1',
    'kind: Kustomization',
    'generatorOptions: { disableNameSuffixHash: true }',
    'secretGenerator:',
    ...groups.map(([name]) => `  - { name: podstead-${name}, envs: [${name}.env] }`),
  ];
  const files = [
    ...groups.map(([name, lines]) => [`${name}.env`, lines] as const),
    ['kustomization.yaml', kustomization] as const,
  ];
  return Object.fromEntries(files.map(([name, lines]) => [name, `${lines.join('\n')}\n`]));
}
