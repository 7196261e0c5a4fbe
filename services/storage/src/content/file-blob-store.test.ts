import { afterAll } from '@jest/globals';
import { temporaryDirectory } from '@podstead/testing';
import { rmSync } from 'node:fs';
import { describeBlobStore } from './blob-store.fixture.js';
import { FileBlobStore } from './file-blob-store.js';

const directory = temporaryDirectory();
afterAll(() => rmSync(directory, { recursive: true }));

describeBlobStore(() => new FileBlobStore(directory));
