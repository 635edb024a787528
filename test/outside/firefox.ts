// npm run check-firefox   Works the site in the Firefox that is on the PATH. SCREENSHOTS=DIR keeps its pictures.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { commandsRun, differences, REPRODUCED, replayedByCommand } from '../support/both-ways.ts';
import { serveFiles, writeSite } from '../support/file-server.ts';
import { findProgram } from '../support/outside.ts';
import { FIRST_LINKS, SIZES } from '../support/visitor.ts';
import { startFirefox, until } from './firefox-driver.ts';

const program = findProgram('firefox-esr') ?? findProgram('firefox');
if (!program) {
  console.error("This check needs firefox-esr or firefox on the PATH. Debian's package is firefox-esr.");
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'tapeworks-firefox-'));
const host = await serveFiles(writeSite(join(folder, 'site')));
const firefox = await startFirefox(program, folder, SIZES[0]);
const tab = await firefox.newTab();

async function check(what, work) {
  const faults = await work().catch((error) => [error.message]);
  const all = [...(faults ?? []), ...firefox.errors.splice(0)];
  console.log(`${all.length === 0 ? 'passed' : 'FAILED'}  ${[what, ...all].join('\n        ')}`);
  if (all.length > 0) process.exitCode = 1;
  if (process.env.SCREENSHOTS)
    writeFileSync(join(process.env.SCREENSHOTS, `firefox-${what.split(/\W/)[0]}.png`), await tab.picture());
}

/** Works each control that the guide points at, and skips each wait. */
async function operate() {
  const turn = `() => {
    const book = document.querySelector('[aria-label="Run book"]');
    [...(book?.querySelectorAll('button') ?? [])].find((each) => each.textContent === 'Skip ahead')?.click();
    if (document.querySelector('.ending')) return 'end';
    return document.querySelector(':is(button, input).cued') && book.textContent;
  }`;
  for (let last = ''; ; ) {
    last = await until('the guide', async () => [await tab.evaluate(turn)].find((words) => words !== last));
    if (last === 'end') return;
    const line = await tab.evaluate(`() => document.querySelector('.guide kbd')?.textContent`);
    await tab.click(':is(button, input).cued');
    if (line) await tab.type(`${line}\n`);
  }
}

console.log(`Firefox ${firefox.version}`);
for (const [run, link] of Object.entries(FIRST_LINKS)) {
  await check(`${run}: from the entrance, the command's bytes, and a replay each way`, async () => {
    await tab.go(`${host.address}#/`);
    await tab.click('a', link);
    await operate();
    const zip = await tab.download('Download the whole run');
    writeFileSync(join(folder, 'theirs.zip'), commandsRun(run).zip);
    await tab.go(`${host.address}#/workbench`);
    await tab.see('Look inside it');
    await tab.choose('.replay [type=file]', join(folder, 'theirs.zip'));
    await tab.click('button', 'Open as a room');
    await tab.see(REPRODUCED);
    const verdict = replayedByCommand(zip);
    return [...differences(run, zip), ...(verdict.startsWith('Reproduced') ? [] : [verdict])];
  });
}

await check('offline, a second tab takes a room over and ends it', async () => {
  const first = await firefox.newTab();
  await first.go(`${host.address}#/run/convair-search?speed=full`);
  await first.click('button', 'Do this step for me');
  await first.see('Stopped at P = 0171');
  host.isDown = true;
  await tab.go('about:blank');
  await tab.go(await first.evaluate('() => location.href'));
  await tab.see('Stopped at P = 0171');
  await first.close();
  await tab.reload();
  await tab.click('button', 'Do this step for me');
  await tab.see('8 found');
});

host.isDown = false;
await check('compare puts a question to all five', async () => {
  await tab.go(`${host.address}#/compare`);
  await tab.click('.examples button');
  await tab.click('button', 'Ask all five');
  const table = String(await tab.download('Download compare.csv'));
  return table.trim().split('\n').length === 6 ? [] : [table];
});

await firefox.close();
host.stop();
rmSync(folder, { recursive: true });
