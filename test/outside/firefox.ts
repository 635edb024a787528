// npm run check-firefox   Works the site in the Firefox that is on the PATH, through WebDriver BiDi.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { firefox } from 'playwright-core';
import { commandsRun, differences, REPRODUCED, replayedByCommand } from '../support/both-ways.ts';
import { serveFiles, writeSite } from '../support/file-server.ts';
import { findProgram } from '../support/outside.ts';
import { download, enterRoom, FIRST_LINKS, openAsRoom, operate, SIZES } from '../support/visitor.ts';

const executablePath = findProgram('firefox-esr') ?? findProgram('firefox');
if (!executablePath) {
  console.error("This check needs firefox-esr or firefox on the PATH. Debian's package is firefox-esr.");
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'tapeworks-site-'));
const host = await serveFiles(writeSite(folder));
const browser = await firefox.launch({ channel: 'moz-firefox', executablePath });
const visitor = await browser.newContext({ viewport: SIZES[0] });
visitor.setDefaultTimeout(90_000);
const faults = [];
visitor.on('weberror', (error) => faults.push(error.error().message));
const page = await visitor.newPage();
const see = (text, on = page) => on.getByText(text).first().waitFor();

async function check(what, work) {
  await work().catch((error) => faults.push(error.message));
  console.log(`${faults.length === 0 ? 'passed' : 'FAILED'}  ${[what, ...faults].join('\n        ')}`);
  if (faults.splice(0).length > 0) process.exitCode = 1;
}

console.log(`Firefox ${browser.version()}`);
for (const [run, link] of Object.entries(FIRST_LINKS)) {
  await check(`${run}: from the entrance, the command's bytes, and a replay each way`, async () => {
    await page.goto(`${host.address}#/`);
    await page.getByRole('link', { name: link }).first().click();
    await enterRoom(page);
    await operate(page);
    const zip = await download(page, 'Download the whole run');
    faults.push(...differences(run, zip));
    if (!replayedByCommand(zip).startsWith('Reproduced')) faults.push('The command does not reproduce it.');
    await openAsRoom(page, commandsRun(run).zip);
    await see(REPRODUCED);
  });
}

await check('a second tab takes a room over, and ends it offline', async () => {
  await page.goto(`${host.address}#/run/convair-search?speed=full`);
  await page.getByText('Do this step for me').click();
  await see('Stopped at P = 0171');
  const second = await visitor.newPage();
  await second.goto(page.url());
  await see('Stopped at P = 0171', second);
  await page.goto('about:blank');
  host.isDown = true;
  await second.reload();
  await second.getByText('Do this step for me').click();
  await see('8 found', second);
  await second.goto(`${host.address}#/run/mcoag?mode=watch&speed=full`);
  await see(commandsRun('mcoag').hits[0].id, second);
  await second.close();
});

host.isDown = false;
await check('five systems are compared', async () => {
  await page.goto(`${host.address}#/compare`);
  await page.locator('.examples button').first().click();
  await page.getByRole('combobox').press('Enter');
  await see('Download compare.csv');
});

await browser.close();
host.stop();
rmSync(folder, { recursive: true });
