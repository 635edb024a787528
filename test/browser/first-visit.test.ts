// Each system's first run, from the entrance, under both shells. A second page, of another size, watches the one room.
import { expect, test } from 'vitest';
import { namedRun } from '../../runs/catalogue.ts';
import { commandsRun, differences, REPRODUCED, replayedByCommand } from '../support/both-ways.ts';
import { cuedOn, enterRoom, FIRST_LINKS, operate, SIZES } from '../support/visitor.ts';
import { download, openAsRoom, openConsole, siteForThisFile } from './support.ts';

const SHELLS = {
  server: { secondSize: SIZES[1] },
  site: { secondSize: SIZES[2], start: siteForThisFile() },
};
const VISITS = Object.keys(FIRST_LINKS).flatMap((run) => Object.keys(SHELLS).map((shell) => [run, shell]));

/** Each run's zip. */
const madeInSite = new Map();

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
  const { page, look, expectNoErrors } = await openConsole(context, '', SHELLS[shell].start);
  await page.setViewportSize(SIZES[0]);
  await page.getByRole('link', { name: FIRST_LINKS[run] }).first().click();
  await enterRoom(page);
  await cuedOn(page).waitFor({ timeout: 120_000 });
  const other = await page.context().newPage();
  await other.setViewportSize(SHELLS[shell].secondSize);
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

  const {
    record,
    hits: [first],
  } = commandsRun(run);
  for (const each of pages) {
    const hit = each.getByRole('region', { name: 'Answers' }).getByRole('listitem').first();
    expect(await hit.textContent()).toBe(first.title ? `${first.id} ${first.title}` : `report ${first.id} `);
    expect([await isInView(hit), await faultsOn(each)]).toEqual([true, []]);
  }
  // The site's page is the server's, and its accessibility takes long to check.
  await (shell === 'server' ? look(run) : expectNoErrors());
  const zip = await download(page, 'Download the whole run');
  expect(differences(run, zip)).toEqual([]);
  if (shell === 'site') madeInSite.set(run, zip);
  expect(Math.round(record.emulatedSeconds)).toBe((await namedRun(run)).book.story.seconds);
});

// The uniterm index's first run is long, so a short one of its stands in. `npm run check-firefox` replays the long one.
test("for each system, the site and the command replay each other's run", async (context) => {
  const { page, server, see, expectNoErrors } = await openConsole(context, '', SHELLS.site.start);
  async function makeByLink(run) {
    await page.goto(`${server.address}#/run/${run}?mode=watch&speed=full`);
    await page.getByRole('heading', { level: 1, name: commandsRun(run).record.title }).waitFor();
    return download(page, 'Download the whole run');
  }
  for (const run of ['convair-search', 'mcoag', 'detrick-search', 'uniterm-hyphens', 'shoebox']) {
    const zip = madeInSite.get(run) ?? (await makeByLink(run));
    await openAsRoom(page, commandsRun(run).zip);
    expect([run, differences(run, zip), replayedByCommand(zip)]).toEqual([
      run,
      [],
      expect.stringMatching(/^Reproduced/),
    ]);
    await see(REPRODUCED);
  }
  expectNoErrors();
});
