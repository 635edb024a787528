// The showpieces, and a run that fails.
import { expect, test } from 'vitest';
import { openConsole } from './support.ts';

test("with MCOAG's reels swapped the run has failed, and free-hand counts no steps", async (context) => {
  const { page, press, see, look } = await openConsole(context, '#/run/mcoag');
  for (const key of ['Attend to A5', 'UNLOAD Take off']) await press(key);
  await page.getByLabel('Attend to A7').dragTo(page.getByRole('region', { name: 'Shelf' }));
  for (const key of ['The reel master', 'Put master on A7', 'The reel dictionary', 'Put dictionary on A5'])
    await press(key);
  for (const key of ['Full speed', 'CLEAR', 'LOAD CARDS']) await press(key);
  await see('The run has failed');
  await see('MCOAG says: "A TAPE ENDED BEFORE ITS LAST RECORD."');
  await look('failed');
  for (const key of ['Put it right', 'Free-hand']) await press(key);
  await see('The run book is shut');
  expect(await page.getByRole('region', { name: 'Run book' }).textContent()).not.toMatch(/step \d/i);
  for (const key of ['CLEAR', 'LOAD CARDS']) await press(key);
  await see('The master is on logical unit 15, which is A5.');
  await see('Torpedoes, and their cost or budget: 4 found');
});

test('the UNIVAC prints an index, and two of its terms are coordinated', async (context) => {
  const { page, press, see, look } = await openConsole(context, '#/run/uniterm-hyphens');
  await press('Full speed');
  await page.getByText('Watch', { exact: true }).click();
  await see('The run is finished.');
  await page.getByRole('region', { name: 'The first list: wrong' }).getByText('DA-36-34-ORD-3162').waitFor();
  await page.getByRole('region', { name: 'left set' }).getByText('DA-36-34-ORD-3162').click();
  await page.getByRole('region', { name: 'right set' }).getByText('CONTRACT DAI-36-034-ORD-1').click();
  await see('In common: report 865.');
  const leaf = page.locator('.leaf').first();
  expect(await leaf.locator('.digits').textContent()).toBe('0123456789');
  expect(await leaf.evaluate((each) => each.scrollWidth <= each.clientWidth)).toBe(true);
  await page.getByRole('region', { name: 'right set' }).getByText('DA-36-034-ORD-3162').click();
  await see('No report is under both terms.');
  await page.getByLabel('Find a term in the left set').fill('zebra');
  await see('No term holds "zebra".');
  await look('univac1');
});

test('a visitor types a search to SHOEBOX, and reads the answer', async (context) => {
  const { page, press, see, look } = await openConsole(context, '#/run/shoebox');
  for (const key of ['Full speed', 'MASTER CLEAR', 'AUTO LOAD']) await press(key);
  await see('SHOEBOX IS READY');
  const keyboard = page.getByLabel('Type at the typewriter');
  await keyboard.fill('find knüth€');
  await keyboard.press('Enter');
  await page
    .getByRole('alert')
    .getByText(/typewriter/)
    .waitFor();
  expect(await keyboard.inputValue()).toBe('find knüth€');
  await keyboard.fill('find knuth in ap');
  await keyboard.press('Enter');
  await expect.poll(() => keyboard.inputValue()).toBe('');
  await keyboard.press('ArrowUp');
  expect(await keyboard.inputValue()).toBe('find knuth in ap');
  await see('KNUTDE70EFS');
  await see('1 ITEMS');
  await look('shoebox');
});
