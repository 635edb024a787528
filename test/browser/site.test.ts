// What the site does that the server does not. first-visit.test.ts has the runs that both must do alike.
import { cpSync, readdirSync, renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadMachineType, MACHINE_NAMES } from '../../emulator/machines/index.ts';
import { assembleAsset, bootMediumOf, examplePath } from '../../programs/assembly.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { recordIn, storedRoom } from '../support/stored.ts';
import { download, openAsRoom, openConsole, siteForThisFile } from './support.ts';

const startSite = siteForThisFile();
const AT_FULL_SPEED = '#/run/convair-search?speed=full';
/** Each is known by words that it alone has. */
const [PDF_WRITER, PARSERS] = ['Standard font', 'is not read as a bibliography'];
const BIBLIOGRAPHY = `@article{one, title = {Dvo{\\v r}{\\'a}k on sorting}, keywords = {sorting, Москва}}
@article{two, title = {Hashing}, keywords = {hashing}}`;

const step = (page) => page.getByRole('button', { name: 'Do this step for me' }).click();
const seeOn = (page, text) => page.getByText(text).first().waitFor();
const keptFiles = (page) =>
  page.evaluate(async () => (await (await caches.open((await caches.keys())[0])).keys()).map(({ url }) => url));
const hasSent = (host, words) => host.sent.some(({ body }) => body?.includes(words));

test('a link opens a room, which outlasts its tab, works offline, and is kept by a new release', async (context) => {
  const { page, server: host, files, expectNoErrors } = await openConsole(context, AT_FULL_SPEED, startSite);
  await step(page);
  await seeOn(page, 'Stopped at P = 0171');
  const machines = await Promise.all(MACHINE_NAMES.map(loadMachineType));
  const isFetched = ({ provenance }) => hasSent(host, provenance.facts[0].claim.slice(0, 30));
  expect(machines.filter(isFetched).map(({ name }) => name)).toEqual(['cdc160a']);
  expect([PDF_WRITER, PARSERS].filter((words) => hasSent(host, words))).toEqual([]);
  expect(host.sent.filter(({ url }) => /package\/(mcoag|detrick|shoebox|uniterm|spellings)/.test(url))).toEqual([]);

  const second = await page.context().newPage();
  await second.goto(page.url());
  await seeOn(second, 'Stopped at P = 0171');
  expect(second.workers()).toEqual([]);
  await page.goto('about:blank');
  await expect.poll(() => second.workers().length, { timeout: 10_000 }).toBe(1);
  const room = second.url();
  await second.close();

  host.isDown = true;
  await page.goto(room);
  await step(page);
  await seeOn(page, '8 found');
  await page.getByRole('button', { name: 'Download as PDF' }).click();
  await seeOn(page, 'You may be offline');
  expect(recordIn(await download(page, 'Download the whole run')).warnings).toEqual([
    expect.stringContaining('film.pdf was not made'),
  ]);

  const older = readdirSync(host.folder).find((name) => name.startsWith('release-'));
  const newer = `release-${'0'.repeat(12)}`;
  cpSync(host.folder, files.path('newer'), { recursive: true });
  renameSync(files.path(`newer/${older}`), files.path(`newer/${newer}`));
  files.write('newer/index.html', files.read('newer/index.html').replaceAll(older, newer));
  Object.assign(host, { folder: files.path('newer'), isDown: false });
  await page.reload();
  expect(String((await download(page, 'Download film.pdf')).subarray(0, 5))).toBe('%PDF-');
  expect(hasSent(host, PDF_WRITER)).toBe(true);
  await expect.poll(async () => (await keptFiles(page)).filter((url) => url.includes(older))).toEqual([]);
  host.isDown = true;
  await page.reload();
  await seeOn(page, '8 found');
  expectNoErrors();
});

test('a bibliography is asked, nothing of it reaches the host, and all can be kept for offline', async (context) => {
  const { page, server: host, see, press } = await openConsole(context, '#/ask/convair', startSite);
  await see('never leave this browser');
  const file = { name: 'mine.bib', mimeType: 'text/plain', buffer: Buffer.from(BIBLIOGRAPHY) };
  await page.locator('[type=file]').setInputFiles(file);
  await page.getByRole('combobox').fill('Москва');
  await see('MOSKVA');
  await press('Open the room');
  await page.getByText('Full speed', { exact: true }).click();
  await page.getByText('Watch', { exact: true }).click();
  await see('one Dvořák on sorting');
  expect(host.sent.filter(({ method, body }) => method !== 'GET' || !body)).toEqual([]);
  expect(hasSent(host, PARSERS)).toBe(true);

  await page.goto(`${host.address}#/rooms`);
  await press('Keep all of Tapeworks in this browser');
  await see('All of it is kept');
  host.isDown = true;
  await page.goto(`${host.address}?embed#/run/uniterm-hyphens?mode=watch&speed=full`);
  await see('The run is finished.');
});

test('with storage full a room goes on in memory, and its zip takes it further', async (context) => {
  const { page, server: host, see, look } = await openConsole(context, '', startSite);
  const browser = await page.context().newCDPSession(page);
  const origin = new URL(host.address).origin;
  await browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await page.goto(`${host.address}?embed&run=convair-search&speed=full`);
  await see('This room is not being saved.');
  await step(page);
  await see('Stopped at P = 0171');
  await look('site-storage-full');
  const zip = await download(page, 'Download its zip');
  const [opened] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('link', { name: 'Tapeworks' }).click(),
  ]);
  expect(opened.url()).toBe(`${host.address}#/`);
  await page.reload();
  await see('There is no such room in this browser.');

  await openAsRoom(page, zip);
  await see("This browser's storage is full.");
  await see('Paused at P = 0171');
  for (const words of ['Full speed', 'Watch', 'Go on']) await page.getByText(words, { exact: true }).click();
  await see('8 found');
});

test('a stored room opens from the database, and a tab that is behind does not write over it', async (context) => {
  const { page, server: host, see, press, expectNoErrors } = await openConsole(context, '#/rooms', startSite);
  // As on a host without https.
  await page
    .context()
    .addInitScript(() => delete Navigator.prototype.locks && delete Navigator.prototype.serviceWorker);
  const id = '1'.repeat(32);
  const files = storedRoom('convair-mid-run-2')
    .files()
    .map(([file, bytes]) => [file, Buffer.from(bytes).toString('base64')]);
  await page.evaluate(
    ([id, files]) =>
      new Promise((resolve) => {
        const opening = indexedDB.open('tapeworks', 1);
        opening.onupgradeneeded = ({ target: { result: database } }) => {
          database.createObjectStore('rooms').put({ saves: 1, savedAt: 0, isOwned: false }, id);
          const store = database.createObjectStore('files');
          for (const [file, text] of files) {
            const bytes = Uint8Array.from(atob(text), (each) => each.charCodeAt(0));
            store.put(file.endsWith('.tap') ? new Blob([bytes]) : bytes, [id, file]);
          }
        };
        opening.onsuccess = () => resolve(opening.result.close());
      }),
    [id, files],
  );
  const behind = await page.context().newPage();
  await page.goto('about:blank');
  for (const each of [behind, page]) {
    await each.goto(`${host.address}#/room/${id}`);
    await seeOn(each, 'Paused at');
  }
  await page.getByText('Full speed', { exact: true }).click();
  await press('Go on');
  await see('Stopped at P = 0171');
  await behind.getByText('Free-hand', { exact: true }).click();
  await seeOn(behind, 'Another tab has saved this room meanwhile.');
  await behind.reload();
  await seeOn(behind, 'Stopped at P = 0171');
  expect(await behind.getByText('Free-hand', { exact: true }).getAttribute('aria-pressed')).toBe('false');
  expectNoErrors();
});

test('on a bare machine a text does not boot, and a tape does; its printout is taken home', async (context) => {
  const { page, press, see, expectNoErrors } = await openConsole(context, '#/boot', startSite);
  const fileOf = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  await page.getByLabel('File to boot on the IBM 7090').setInputFiles(fileOf('notes.txt', 'HELLO THERE\n'));
  await see('notes is in the card reader');
  await press('LOAD CARDS');
  await see('The medium did not boot.');
  const machineType = await loadMachineType('ibm7090');
  const tape = bootMediumOf(machineType, assembleAsset(machineType, examplePath(machineType)), 'tape');
  await page.getByLabel('File to boot').setInputFiles(fileOf('mine', writeMedium(tape)));
  await see('mine is on A1');
  await press('LOAD TAPE');
  await press('Files to take home');
  expect(String(await download(page, 'The paper of the printer'))).toContain('HELLO 7090');
  expectNoErrors();
});
