import { afterAll } from '@jest/globals';
import { temporaryDirectory } from '@podstead/testing';
import { rmSync } from 'node:fs';
import { describeCollection } from './content-collection.fixture.js';
import { FileBlobStore } from './content/file-blob-store.js';

const directory = temporaryDirectory();
afterAll(() => rmSync(directory, { recursive: true }));

describeCollection(() => new FileBlobStore(directory));
