import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function findChromium(): string {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM_PATH ?? onPath.find((path) => existsSync(path));
  if (found === undefined) throw new Error('The browser tests need Chromium on PATH, or its path in CHROMIUM_PATH.');
  return found;
}

/** A headless Chromium that can resolve only loopback names. */
export async function launchBrowser(): Promise<Browser> {
  const { chromium } = await import('playwright-core');
  const onlyLoopback = 'MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE *.localhost, EXCLUDE 127.0.0.1';
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      `--host-resolver-rules=${onlyLoopback}`,
    ],
  });
}
