import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { scratch, serve } from '../support/command.ts';
import { serveFiles, writeSite } from '../support/file-server.ts';
import { findProgram, needProgram } from '../support/outside.ts';

const QUIET = [
  '--disable-gpu',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** Gives what starts a plain file server with the site on it. The site is written once, for all the tests of a file. */
export function siteForThisFile() {
  let folder: string | undefined;
  afterAll(() => folder && rmSync(folder, { recursive: true }));
  return async () => {
    folder ??= writeSite(mkdtempSync(join(tmpdir(), 'tapeworks-site-')));
    const host = await serveFiles(folder);
    onTestFinished(host.stop);
    return host;
  };
}

/** Each test has a context of its own in it. It ends with the process. */
let browser: Browser | undefined;

const startServer = (files) => serve(files.path('data'));

/**
 * A console of its own, and a page on it. With SCREENSHOTS set to a folder, `look` also saves a picture there. It fails
 * if the page has met an error, or asked for anything from another host.
 */
export async function openConsole(context, hash = '', start = startServer) {
  // The build without a window is the lighter.
  const executablePath = findProgram('chromium-headless-shell') ?? needProgram(context, 'chromium');
  const files = scratch();
  const server = await start(files);
  browser ??= await chromium.launch({ executablePath, args: QUIET });
  // With no graphics card, motion is costly. A test that wants it asks for it.
  const visitor = await browser.newContext({ viewport: { width: 1600, height: 1000 }, reducedMotion: 'reduce' });
  onTestFinished(() => visitor.close());
  visitor.setDefaultTimeout(30_000);
  const errors = [];
  visitor.on('weberror', (error) => errors.push(error.error().message));
  visitor.on(
    'console',
    (message) => /(script|connect|img|font)-src/.test(message.text()) && errors.push(message.text()),
  );
  visitor.on('request', (request) => {
    const { protocol, origin } = new URL(request.url());
    if (protocol !== 'data:' && origin !== new URL(server.address).origin) errors.push(request.url());
  });
  const page = await visitor.newPage();
  await page.goto(server.address + hash);
  return {
    page,
    files,
    server,
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    see: (text) => page.getByText(text).first().waitFor(),
    expectNoErrors: () => expect(errors).toEqual([]),
    async look(name) {
      if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
      const { violations } = await new AxeBuilder({ page })
        .setLegacyMode()
        .options({ resultTypes: ['violations'] })
        .analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect([...errors, ...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)]).toEqual([]);
    },
  };
}

/** Clicks the link or button that has these words, and gives the file that the browser saves. */
export async function download(page, words) {
  const saving = page.waitForEvent('download');
  await page.getByText(words, { exact: true }).first().click();
  return readFileSync(await (await saving).path());
}

export async function openAsRoom(page, buffer) {
  await page.goto(page.url().replace(/[?#].*|$/, '#/workbench'));
  await page.getByLabel("The run's zip").setInputFiles({ name: 'theirs.zip', mimeType: 'application/zip', buffer });
  await page.getByRole('button', { name: 'Open as a room' }).click();
}
