// Each system's first run, from the entrance, under both shells. A second page, of another size, watches the one room.
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { filesOf } from '../../runs/record.ts';
import { scratch } from '../support/command.ts';
import { recordIn } from '../support/stored.ts';
import { cuedOn, enterRoom, FIRST_LINKS, operate, SIZES } from '../support/visitor.ts';
import { download, openAsRoom, openConsole, siteForThisFile } from './support.ts';

const SHELLS = {
  server: { secondSize: SIZES[1] },
  site: { secondSize: SIZES[2], start: siteForThisFile() },
};
const VISITS = Object.keys(FIRST_LINKS).flatMap((run) => Object.keys(SHELLS).map((shell) => [run, shell]));

const byCommand = new Map();

/** The same run, made once by the command, with its folder as a zip. */
function commandsRun(run) {
  if (!byCommand.has(run)) {
    const { tapeworks, path, read } = scratch();
    expect(tapeworks(`run ${run} --out out`).status).toBe(0);
    const record = JSON.parse(read('out/record.json'));
    const files = ['record.json', ...filesOf(record).map(({ file }) => file)];
    const zip = zipSync(Object.fromEntries(files.map((file) => [`out/${file}`, readFileSync(path(`out/${file}`))])), {
      level: 1,
    });
    byCommand.set(run, { record, zip: Buffer.from(zip), hits: parse(read('out/answers.csv'), { columns: true }) });
  }
  return byCommand.get(run);
}

/** Where each key, lamp, medium and keyboard is, by its name. */
const placesOn = (page) =>
  page.evaluate(() =>
    Object.fromEntries(
      [...document.querySelectorAll('.panel button, .shelf button, .keyboard input')].map((each) => {
        const { x, y } = each.getBoundingClientRect();
        return [each.ariaLabel ?? each.textContent, [x, y]];
      }),
    ),
  );

const isInView = (locator) =>
  locator.evaluate((each) => {
    const { left, top, right, bottom } = each.getBoundingClientRect();
    const isUncovered = each.contains(document.elementFromPoint(left + 3, top + 5));
    return scrollY === 0 && left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight && isUncovered;
  });

/** Only a panel's legends may be smaller than 12 px. */
const faultsOn = (page) =>
  page.evaluate(() => {
    const hasText = (each) => [...each.childNodes].some(({ nodeType, data }) => nodeType === 3 && data.trim());
    const least = (each) => (each.closest('.panel') ? 9 : 12);
    const small = [...document.querySelectorAll('body *')].filter(
      (each) => hasText(each) && Number.parseFloat(getComputedStyle(each).fontSize) < least(each),
    );
    const cut = [...document.querySelectorAll('.saying')].filter((each) => each.scrollHeight > each.clientHeight + 2);
    const isTooWide = document.documentElement.scrollWidth > innerWidth;
    return [...small, ...cut, ...(isTooWide ? [document.body] : [])].map(
      (each) => `${innerWidth}: ${each.textContent}`,
    );
  });

test.for(VISITS)('%s, from the %s', { timeout: 240_000 }, async ([run, shell], context) => {
  const { page, look, see, files } = await openConsole(context, '', SHELLS[shell].start);
  await page.setViewportSize(SIZES[0]);
  await page.getByRole('link', { name: FIRST_LINKS[run] }).first().click();
  await enterRoom(page);
  await cuedOn(page).waitFor({ timeout: 120_000 });
  const other = await page.context().newPage();
  await other.setViewportSize(SHELLS[shell].secondSize);
  await other.emulateMedia({ reducedMotion: 'reduce' });
  await other.goto(page.url());
  await enterRoom(other);
  const pages = [page, other];
  await page.bringToFront();

  const known = await Promise.all(pages.map(placesOn));
  const clicks = await operate(page, async (words) => {
    // A phone is told to tap.
    const ending = words.replace(/click it on the shelf.*/, '').slice(-30);
    for (const [index, each] of pages.entries()) {
      await expect.poll(() => each.getByRole('region', { name: 'Run book' }).textContent()).toContain(ending);
      const name = await cuedOn(each).evaluate((control) => control.ariaLabel ?? control.textContent);
      const place = (await placesOn(each))[name];
      known[index][name] ??= place;
      expect([index, name, await isInView(cuedOn(each)), place]).toEqual([index, name, true, known[index][name]]);
      expect(await faultsOn(each)).toEqual([]);
    }
    const drives = await page.locator('.cabinet').all();
    expect(await Promise.all(drives.map(isInView))).not.toContain(false);
  });
  // One more for the link, and one for the story on a narrow page.
  expect(clicks + 2).toBeLessThanOrEqual(12);

  const theirs = commandsRun(run);
  const [first] = theirs.hits;
  for (const each of pages) {
    const hit = each.getByRole('region', { name: 'Answers' }).getByRole('listitem').first();
    expect(await hit.textContent()).toBe(first.title ? `${first.id} ${first.title}` : `report ${first.id} `);
    expect([await isInView(hit), await faultsOn(each)]).toEqual([true, []]);
  }
  await look(`${run}-${shell}`);

  const zip = await download(page, 'Download the whole run');
  const answersOf = ({ papers }) => papers.find(({ file }) => file === 'answers.csv');
  expect(recordIn(zip).outputs).toEqual(expect.arrayContaining(theirs.record.outputs));
  expect(answersOf(recordIn(zip))).toEqual(answersOf(theirs.record));
  // The server's rooms run on Node, as the command does, and other tests replay them.
  if (shell === 'server') return;
  await other.close();
  await openAsRoom(page, theirs.zip);
  files.write('run.zip', zip);
  expect(files.tapeworks('replay run.zip').stdout).toContain('Reproduced bit for bit');
  await see('Its tapes and pages have come out as its record lists them.');
  await see(first.id);
});
