import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { SERVICE_NAMES } from '@podstead/service-contracts';
import { imageNodeVersion, sharedCluster, startSite } from '@podstead/testing';

let site;
beforeAll(async () => void (site = await startSite()));
afterAll(() => site.stop());

it('runs every service on the Node of the container image', async () => {
  const { replicas } = sharedCluster();
  expect(new Set(replicas.map(({ service }) => service))).toEqual(new Set(SERVICE_NAMES));
  for (const { service, internalPort } of replicas) {
    const metrics = await (await fetch(`http://127.0.0.1:${internalPort}/metrics`)).text();
    const version = /^nodejs_version_info\{version="v([\d.]+)"/m.exec(metrics)?.[1];
    expect({ service, version }).toEqual({ service, version: imageNodeVersion() });
  }
});

it('answers every one of many reads at once, whose decisions share trips between services', async () => {
  const users = await Promise.all([site.addUser(), site.addUser({ accessControl: 'wac' })]);
  const statuses = [];
  const readOften = async (user) => {
    for (let count = 0; count < 25; count++) {
      const response = await user.fetch(user.pod);
      await response.arrayBuffer();
      statuses.push(response.status);
    }
  };
  await Promise.all(users.flatMap((user) => Array.from({ length: 6 }, () => readOften(user))));
  expect(statuses).toEqual(Array(300).fill(200));
});
