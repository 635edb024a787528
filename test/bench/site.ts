// What the site costs a visitor: the bytes that it fetches, and its speed beside Node's.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serveFiles, writeSite } from '../support/file-server.ts';
import { enterRoom, operate, SIZES } from '../support/visitor.ts';
import { fastest, folder, medianAnd95th, report, wholeRun } from './measure.ts';
import { withBrowser } from './page.ts';

const LONG_RUN = 'convair-forty-reels';
const REELS = 40;
const CLICKS = 100;

/** All that the host has sent, each file compressed by gzip. */
function weigh(work, { sent }, most) {
  const kilobytes = Math.round(sent.reduce((sum, { body }) => sum + gzipSync(body).length, 0) / 1024);
  report(work, `${kilobytes} KB compressed, in ${sent.length} requests`, `${most} KB`, kilobytes < most);
}

async function firstVisit(page, host) {
  await page.goto(host.address, { waitUntil: 'networkidle' });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.waitForTimeout(1000);
  weigh("the site's entrance", host, 300);
  await page.getByRole('link', { name: 'Run your first search' }).click();
  await enterRoom(page);
  await operate(page);
  await page.waitForTimeout(1000);
  weigh('with the first search, to its answer', host, 700);
}

async function inOwnRoom(page, host, work) {
  await page.goto('about:blank');
  const began = performance.now();
  await page.goto(`${host.address}#/run/${LONG_RUN}?mode=watch&speed=full`);
  const result = await work(() => (performance.now() - began) / 1000);
  if (await page.getByText('This room is not being saved').count()) throw new Error('The room was not stored.');
  await page.goto(`${host.address}#/rooms`);
  page.once('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Delete The whole file' }).click();
  await page.getByText('Deleted:').waitFor();
  return result;
}

async function flatOut(page, host) {
  const untilDone = async (elapsed) => {
    await page.waitForFunction(() => document.querySelector('.ending'), null, { polling: 200, timeout: 300_000 });
    const seconds = elapsed();
    await page.reload();
    await page.locator('.ending').waitFor({ timeout: 300_000 });
    return { seconds, reopening: elapsed() - seconds };
  };
  const [node, site] = await fastest(
    3,
    () => wholeRun(LONG_RUN),
    () => inOwnRoom(page, host, untilDone),
  );
  const [ratio, aReel] = [site.seconds / node.seconds, ({ seconds }) => `${(seconds / REELS).toFixed(2)} s`];
  const figure = `${aReel(site)}; ${ratio.toFixed(2)} times the command's ${aReel(node)}`;
  report('a reel, flat out in Chromium', figure, '1.5 times', ratio <= 1.5);
  report('that room, after a reload', `${site.reopening.toFixed(1)} s`);
}

/** The milliseconds from a click until the button is drawn as pressed. */
async function timeClick(page, name) {
  const button = page.getByRole('button', { name, exact: true });
  await button.evaluate((element) => {
    const clicked = new Promise((resolve) => element.addEventListener('click', resolve, { once: true }));
    window.answered = clicked.then(async ({ timeStamp }) => {
      do await new Promise(requestAnimationFrame);
      while (element.ariaPressed !== 'true');
      return performance.now() - timeStamp;
    });
  });
  await button.click();
  return page.evaluate(() => window.answered);
}

/** A tab is changed by the page alone, and the speed by the room, which is flat out at each click that is timed. */
async function clickUntilDone(page, [onTab, onRoom]) {
  while (onRoom.length < CLICKS && (await page.locator('.ending').count()) === 0) {
    await page.waitForTimeout((onRoom.length * 37) % 300);
    onRoom.push(await timeClick(page, '×10'));
    await timeClick(page, 'Full speed');
    onTab.push(await timeClick(page, onTab.length % 2 ? 'Story' : 'Cards'));
  }
}

async function clicks(page, host) {
  const waits = { 'a click on a tab, beside that': [], 'a click that the room must answer': [] };
  const [onTab, onRoom] = Object.values(waits);
  while (onRoom.length < CLICKS) await inOwnRoom(page, host, () => clickUntilDone(page, [onTab, onRoom]));
  for (const [work, each] of Object.entries(waits)) {
    const [middle, high] = medianAnd95th(each);
    const figure = `${high.toFixed(0)} ms at the 95th percentile, ${middle.toFixed(0)} median, of ${each.length}`;
    report(work, figure, '100 ms', high < 100);
  }
}

export async function bench() {
  const host = await serveFiles(writeSite(join(folder, 'site')));
  // A visitor's database is on a disk. That of a context with no profile is in memory.
  const profile = { folder: join(folder, 'profile'), viewport: SIZES[0] };
  await withBrowser(
    'the site',
    async (visitor) => {
      const [page] = visitor.pages();
      await firstVisit(page, host);
      await flatOut(page, host);
      await clicks(page, host);
    },
    profile,
  );
  host.stop();
}
