import { expect } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** One person's browser. It notes every host that it contacts, and everything that the pages complain of. */
export class Visitor {
  readonly origins = new Set<string>();
  readonly complaints: string[] = [];

  private constructor(
    readonly page: Page,
    private readonly url: string,
  ) {
    page.on('request', (request) => this.origins.add(new URL(request.url()).origin));
    page.on('pageerror', ({ message }) => this.complaints.push(message));
    page.on('console', (message) => {
      if (/Content Security Policy|Trusted/i.test(message.text())) this.complaints.push(message.text());
    });
  }

  static async open(browser: Browser, url: string, options: BrowserContextOptions = {}): Promise<Visitor> {
    const context = await browser.newContext({ locale: 'en-GB', ...options });
    context.setDefaultTimeout(60_000);
    return new Visitor(await context.newPage(), url);
  }

  go(path: string) {
    return this.page.goto(`${this.url}/app/${path}`);
  }

  /** From the wallet's welcome page. */
  async signIn({ name, password }: { name: string; password: string }) {
    await this.page.locator('a.primary').click();
    await this.page.fill('#signInFormUsername', name);
    await this.page.fill('#signInFormPassword', password);
    await this.page.click('[name=signInSubmitButton]');
    await this.page.waitForURL(/\/app\//);
  }

  private get front() {
    return this.page.locator(':is(body, dialog[open]):not(:has(dialog[open]))');
  }

  /** By keyboard, so whatever a test presses is known to take the focus. */
  async press(name: string, role: 'button' | 'link' = 'button') {
    await this.front
      .getByRole(role, { name: new RegExp(`^${name}( \\d+ waiting)?$`) })
      .first()
      .press('Enter');
  }

  field(label: string) {
    return this.front.getByLabel(label);
  }

  sees(text: string | RegExp) {
    return this.page.getByText(text).first().waitFor();
  }

  /** Once it has loaded: nothing serious for axe-core, and nothing wider than the window. */
  async checkPage() {
    const { page } = this;
    await page.locator('h1').waitFor();
    await page.locator('body:not(:has(.skeleton))').waitFor();
    if (!(await page.evaluate('"axe" in window'))) await page.evaluate(AXE);
    const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    const overflow = await page.evaluate('document.documentElement.scrollWidth - innerWidth');
    expect([page.url(), serious, overflow > 0]).toEqual([page.url(), [], false]);
  }
}
