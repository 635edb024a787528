import { AxeBuilder } from '@axe-core/playwright';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { scratch, serve } from '../support/command.ts';
import { needProgram } from '../support/outside.ts';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** A console of its own, and a page on it. With SCREENSHOTS set to a folder, `look` also saves a picture there. */
export async function openConsole(context, hash = '') {
  const executablePath = needProgram(context, 'chromium');
  const files = scratch();
  const server = await serve(files.path('data'));
  const browser = await chromium.launch({ executablePath, args: QUIET });
  onTestFinished(() => browser.close());
  const page = await (await browser.newContext({ viewport: { width: 1600, height: 1000 } })).newPage();
  page.setDefaultTimeout(30_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(server.address + hash);
  return {
    page,
    files,
    server,
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    see: (text) => page.getByText(text).first().waitFor(),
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
