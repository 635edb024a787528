// One period run on each of the other machines, worked through its panel.
import { test } from 'vitest';
import { openConsole } from './support.ts';

test('the 7090 answers two queries', async (context) => {
  const { press, see, look } = await openConsole(context, '#/run/mcoag');
  for (const key of ['Full speed', 'CLEAR', 'LOAD CARDS']) await press(key);
  await see('The master is on logical unit 15, which is A5.');
  await see('THE MASTER TAPE IS ON LOGICAL UNIT 15');
  await look('ibm7090');
});

test("the 3150 runs Fort Detrick's example", async (context) => {
  const { page, press, see, look } = await openConsole(context, '#/run/detrick-search');
  await press('Full speed');
  await page.getByText('Watch', { exact: true }).click();
  await see('The run is finished.');
  await see('47630');
  await look('cdc3150');
});

test('the UNIVAC prints an index, and two of its terms are coordinated', async (context) => {
  const { page, press, see, look } = await openConsole(context, '#/run/uniterm-hyphens');
  await press('Full speed');
  await page.getByText('Watch', { exact: true }).click();
  await see('The run is finished.');
  await page.getByText('Twin index', { exact: true }).click();
  await page.getByRole('region', { name: 'left set' }).getByText('DA-36-34-ORD-3162').click();
  await page.getByRole('region', { name: 'right set' }).getByText('CONTRACT DAI-36-034-ORD-1').click();
  await see('In common: 865');
  await look('univac1');
});

test('a visitor types a search to SHOEBOX, and reads the answer', async (context) => {
  const { page, press, see, look } = await openConsole(context, '#/run/shoebox');
  for (const key of ['Full speed', 'MASTER CLEAR', 'AUTO LOAD']) await press(key);
  await see('SHOEBOX IS READY');
  await page.getByLabel('Type at the typewriter').fill('find knuth in ap');
  await page.keyboard.press('Enter');
  await see('KNUTDE70EFS');
  await see('1 ITEMS');
  await look('shoebox');
});
