import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { runBook } from '../support/machines.ts';
import { recordIn } from '../support/stored.ts';
import { openConsole } from './support.ts';

test('the opening story, with a drag and a slip', async (context) => {
  const { page, press, see, look, files } = await openConsole(context);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.getByRole('link', { name: 'Run your first search' }).click();
  await see('sandwich construction, or both sandwich and construction');
  await look('story');
  const drive = page.getByRole('region', { name: 'TM-1' });
  await page.getByRole('button', { name: 'The reel master' }).dragTo(drive);
  await drive.getByText('at load point').waitFor();
  await page.getByRole('region', { name: 'card reader' }).getByText('search', { exact: true }).waitFor();
  await press('The deck cards');
  await page.getByRole('region', { name: 'card reader' }).getByText('search, cards').waitFor();

  for (const key of ['MASTER CLEAR', 'LOAD', 'START']) await press(key);
  await see(/Reading master on TM-1: block \d+ of \d+. About \d+ s to go/);
  await look('waiting');
  await press('Skip ahead');
  await see('Stopped at P = 0171, A = 0000');
  await see('A = 0001 asks for another');
  await press('MASTER CLEAR');
  await see('The machine has lost its place');
  await look('slip');
  await press('Put it right');
  await see('Set A to 0002: press the second set button from the right, under A.');
  await press('A bit 1');
  await see('Stopped at P = 0171, A = 0002');
  for (const key of ['START', 'Skip ahead']) await press(key);

  await see('The run is finished');
  await page.locator('.paper .chosen', { hasText: '62N17051' }).waitFor();
  await press('Show 63N14468 on the paper');
  await see('CITATIONS LISTED 8');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await press('Copy the citation');
  await see('Copied');
  await look('finished');

  await press('See the film: 1 frame');
  await page.getByRole('searchbox').fill('bethpage, n.y.');
  await press('Find');
  await see('Found on 1 frame.');
  expect(await page.locator('.gate rect').count()).toBeGreaterThan(0);
  expect(await page.locator('.gate text').allTextContents()).toContain('62N17051');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('Download the whole run').click(),
  ]);
  await download.saveAs(files.path('run.zip'));
  expect(files.tapeworks('replay run.zip').stdout).toContain('Reproduced bit for bit: hits.tap, printer.txt, film.tap');
  const { citation } = recordIn(readFileSync(files.path('run.zip')));
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(citation);
});

test('a missing reel is explained; a file of your own is mounted, and the hits are downloaded', async (context) => {
  const { page, press, see, look, files } = await openConsole(context, '#/run/convair-search');
  for (const key of ['Attend to TM-1', 'REWIND UNLOAD Take off']) await press(key);
  for (const key of ['Full speed', 'MASTER CLEAR', 'LOAD', 'START']) await press(key);
  await see('TM-1 has no reel.');
  await page
    .getByLabel('File for TM-1')
    .setInputFiles({ name: '<b>bad.tap', mimeType: 'a/b', buffer: Buffer.from('not a tape') });
  await see('<b>bad.tap: this is not a sound');
  await look('refused');

  const expected = await runBook('convair-search');
  files.write('mine.tap', writeMedium(expected.output('master')));
  await page.getByLabel('File for TM-1').setInputFiles(files.path('mine.tap'));
  await press('That was the last reel');
  await see('The run is finished');
  await press('Attend to TM-1');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByLabel('Download from TM-1').click()]);
  expect(new Uint8Array(readFileSync(await download.path()))).toEqual(writeMedium(expected.output('hits')));
});

test('the debugger follows the source, and steps both ways', async (context) => {
  const { page, press, see, look } = await openConsole(context, '#/run/cdc160a');
  for (const key of ['Full speed', 'Do this step for me']) await press(key);
  await see('Stopped at P = 0117, A = 0067');
  for (const key of ['Debugger', 'Step back', 'Step back']) await press(key);
  await page.locator('[aria-current=true]', { hasText: 'LDD     SUM' }).waitFor();
  await see('Paused at P = ');
  await look('debugger');
  await press('Cards');
  await page.getByRole('img', { name: /A card that reads/ }).waitFor();
  await look('cards');
  await press('Go on');
  await see('Stopped at P = 0117, A = 0067');
});
