import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { Validator } from '@seriousme/openapi-schema-validator';
import { parse } from 'yaml';
import { Contract, DOCUMENT } from './contract.fixture.js';
import { PLATFORM_TOUR } from './platform-tour.fixture.js';
import { startScene } from './scene.fixture.js';
import { WALLET_TOUR } from './wallet-tour.fixture.js';

describe('the document', () => {
  it('is valid OpenAPI', async () => {
    expect(await new Validator().validate(parse(DOCUMENT))).toEqual({ valid: true });
  });

  it.each([
    ['a wrong value', () => Response.json({ status: 'down' }), /must be equal to constant/],
    ['a missing member', () => Response.json({}), /required property/],
    ['an unnamed member', () => Response.json({ status: 'up', more: 1 }), /additional properties/],
    ['another status', () => Response.json({ status: 'up' }, { status: 201 }), /answered 201/],
    ['another media type', () => new Response('up'), /text\/plain/],
  ])('does not allow %s', async (_name, answer, message) => {
    await expect(new Contract().around(answer)('http://localhost/health/live')).rejects.toThrow(message);
  });
});

describe('the server answers as the document says', () => {
  const contract = new Contract();
  let scene;
  beforeAll(async () => void (scene = await startScene(contract)));
  afterAll(() => scene.stop());

  it.each(Object.entries({ ...PLATFORM_TOUR, ...WALLET_TOUR }))('for %s', (_name, tour) => tour(scene, contract));

  it('with 401 for a stranger, wherever it asks for credentials', async () => {
    const needsCredentials = ({ security }) =>
      security.length > 0 && security.every((way) => Object.keys(way).length > 0);
    const others = [];
    for (const { method, path } of contract.operations.filter(needsCredentials)) {
      const { status } = await scene.stranger.fetch(scene.server.url + path.replace(/\{\w+\}/g, 'x'), { method });
      if (status !== 401) others.push(`${method} ${path}: ${status}`);
    }
    expect(others).toEqual([]);
  });

  it('and every operation has been seen to succeed', () => {
    expect(contract.unexercised).toEqual([]);
  });
});
