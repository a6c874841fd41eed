import { readFileSync } from 'node:fs';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { findBrowser } from '../../../build/chromium';
import { type Served, serveSite } from '../src/site/server';

let site: Served;
let browser: Browser;

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-quic'] });
  site = await serveSite(0);
});

afterAll(async () => {
  await browser?.close();
  site?.close();
});

/** Waits until the page's scripts have taken over. A key that is pressed sooner does nothing. */
export async function started(page: Page): Promise<void> {
  await page.waitForFunction(() => '__vue_app__' in (document.querySelector('#app') ?? {}));
}

/** Opens a page as a new visitor. A console error, a dialog or an outside request fails the test. */
export async function visit(path: string, options: BrowserContextOptions = {}): Promise<Page> {
  const context = await browser.newContext({
    baseURL: site.url,
    viewport: { width: 1440, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  const faults: string[] = [];
  await context.route(
    (url) => url.origin !== site.url,
    (route) => {
      faults.push(`outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  context.on('weberror', (thrown) => faults.push(String(thrown.error())));
  context.on('dialog', (dialog) => {
    faults.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(path, { waitUntil: 'networkidle' });
  await started(page);
  return page;
}

export const PHONE: BrowserContextOptions = {
  viewport: { width: 360, height: 740 },
  hasTouch: true,
  isMobile: true,
};

/** The texts of all that a selector finds, for an assertion that waits until it holds. */
export const texts = (page: Page, selector: string): ReturnType<typeof expect.poll<string[]>> =>
  expect.poll(async () => (await page.locator(selector).allTextContents()).map((t) => t.trim()));

/** Replaces an editor's text through the clipboard. */
export async function paste(page: Page, editor: string, text: string): Promise<void> {
  await page.getByRole('textbox', { name: editor, exact: true }).focus();
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+v');
}

export async function openFile(
  page: Page,
  content: string | Buffer,
  name = 'data.json',
): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open file' }).click();
  await (await chooser).setFiles({ name, mimeType: '', buffer: Buffer.from(content) });
}

/** Presses a button, and gives the file that it saves. */
export async function downloaded(
  page: Page,
  button = 'Download result',
): Promise<{ name: string; bytes: Buffer }> {
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: button }).click();
  const file = await saving;
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export async function typePath(page: Page, path: string): Promise<void> {
  await page.getByRole('textbox', { name: 'Path', exact: true }).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(path);
}

/** Rests the pointer on a piece of an editor's text, which need not have an element of its own. */
export async function pointAt(page: Page, editor: string, text: string): Promise<void> {
  const { x, y } = await page.locator(editor).evaluate((content, wanted) => {
    const nodes = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
    while (nodes.nextNode()) {
      const at = nodes.currentNode.textContent?.indexOf(wanted) ?? -1;
      if (at < 0) continue;
      const range = new Range();
      range.setStart(nodes.currentNode, at);
      range.setEnd(nodes.currentNode, at + 1);
      const { left, top, width, height } = range.getBoundingClientRect();
      return { x: left + width / 2, y: top + height / 2 };
    }
    throw new Error(`The editor does not show ${wanted}.`);
  }, text);
  await page.mouse.move(x, y);
}
