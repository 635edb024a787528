// A historian's own material, and the page's reach.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readOwnTape, writeTape } from '../../tapes/formats/tape/image.ts';
import { tapeOf } from '../../tapes/media.ts';
import { withParity } from '../../tapes/parity.ts';
import { ROOT } from '../support/outside.ts';
import { openConsole } from './support.ts';

async function downloaded(page, click) {
  const [download] = await Promise.all([page.waitForEvent('download'), click()]);
  return readFileSync(await download.path());
}

test('a tape is inspected, converted and compared, and a stored run is replayed', async (context) => {
  const { page, press, see, look } = await openConsole(context, '#/workbench');
  const tape = tapeOf([{ frames: withParity([0o30, 0o25, 0o43, 0o43, 0o46], 'odd') }]);
  const file = (format) => ({
    name: `mine.${format}`,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(writeTape(tape, format)),
  });
  for (const input of await page.getByLabel(/Tape image|One/).all()) await input.setInputFiles(file('p7b'));
  await page.getByLabel('The other').setInputFiles(file('tpc'));
  await page.getByLabel("The run's zip").setInputFiles(join(ROOT, 'test/stored/runs/convair-report-1.zip'));
  await page.getByLabel('Characters').selectOption('ibm7090');
  for (const verb of ['Inspect', 'Compare', 'Replay']) await press(verb);
  for (const text of ['HELLO', 'The tapes hold the same records.', 'Reproduced bit for bit']) await see(text);
  expect(await downloaded(page, () => press('Convert'))).toEqual(file('simh').buffer);

  await press('Look inside it');
  await see(/0KTITLE +WAVE DRAG OF MACH 3-5 CONFIGURATIONS/);
  await see('Period data');
  const sample = await downloaded(page, () => page.getByText('Download it').click());
  const trySample = (tool) => page.getByRole('form', { name: tool }).getByText('Try the sample').click();
  const converted = await downloaded(page, () => trySample('Convert a tape'));
  expect(converted).toEqual(Buffer.from(writeTape(readOwnTape(sample, 'sample'), 'p7b')));
  await look('workbench');
});

test('the workshop names a fault as it is typed, and runs the mended program', async (context) => {
  const { page, press, see, look } = await openConsole(context, '#/workshop/cdc3150/source');
  const refused = [];
  page.on('console', (message) => /Content.Security.Policy/.test(message.text()) && refused.push(message.text()));
  await page.evaluate(() => localStorage.setItem('draft cdc3150 source', 'KEPT    UCS\n'));
  await page.reload();
  await see('No fault is found.');
  const text = page.getByLabel('The source of cdc3150.');
  expect([await text.textContent(), refused]).toEqual(['KEPT    UCS', []]);
  await page.getByRole('textbox').fill(' ENA 123B\n HALT');
  await see('source:2: HALT is not an operation');
  expect(await page.locator('.cm-lintRange').allTextContents()).toEqual(['HALT']);
  await see('Line 2, column 6 · Statement: operation');
  await look('workshop');
  await page.keyboard.press('Control+z');
  expect(await text.textContent()).toBe('KEPT    UCS');
  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Run it');
  await page.getByRole('textbox').fill(' ENA 123B\n UCS');
  await page.reload();
  for (const key of ['Run it', 'MASTER CLEAR', 'AUTO LOAD']) await press(key);
  await see('Stopped at P = 00101, A = 00000123');
});

test('a plain question is shown as cards, and a title from a spreadsheet stays text', async (context) => {
  const { page, press, see, look } = await openConsole(context, '#/system/shoebox');
  const run = page.getByRole('listitem').filter({ hasText: 'Sorting and listing the file' });
  await run.getByText('With your own material').click();
  await run.getByLabel('questions').fill('alert not beep');
  const csv = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await run
    .getByLabel('collection')
    .setInputFiles([
      csv('<b>.csv', 'title,<img src=x>\n<script>alert(1)</script>,1'),
      csv('more.csv', 'title,keywords\nAn alert,beep'),
    ]);
  await run.getByLabel('words of the titles').check();
  await run.getByText('Open the room').click();
  await see('FIND "ALERT" NOT "BEEP"');
  await see('"<img src=x>"');
  await press('Full speed');
  await page.getByText('Watch', { exact: true }).click();
  await see('1 ITEMS');
  await page.getByRole('region', { name: 'Answers' }).getByText('alert not beep: 1 found').waitFor();
  await see('<script>alert(1)</script>');
  await look('own-answer');
  const answers = await downloaded(page, () => page.getByText('Download answers.csv').click());
  expect(String(answers)).toMatch('question,id,title\n1,1,<script>alert(1)</script>\n');
  const pdf = await downloaded(page, () => page.getByText('Download as PDF').click());
  expect(pdf.subarray(0, 5).toString()).toBe('%PDF-');
});

test('a run is worked wholly by keyboard, on a tablet, with motion reduced', async (context) => {
  const { page, see, look } = await openConsole(context, '#/run/mcoag');
  await page.setViewportSize({ width: 768, height: 1024 });
  await see('LOAD CARDS');
  for (const name of ['Full speed', 'CLEAR', 'LOAD CARDS']) {
    const control = page.getByRole('button', { name, exact: true });
    for (let tabs = 0; !(await control.evaluate((each) => each === document.activeElement)); tabs++) {
      expect(tabs).toBeLessThan(400);
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press('Enter');
  }
  await see('SYNTHETIC ENTRY ON SOUTHEAST ASIA');
  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth <= innerWidth, document.getAnimations().length]),
  ).toEqual([true, 0]);
  await look('tablet');
});
