// The debugger's traps and storage, and the workshop's cards, on a phone.
import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { openConsole } from './support.ts';

const PHONE = { width: 390, height: 844 };
const fitsPage = (page) => page.evaluate(() => document.documentElement.scrollWidth <= innerWidth);

test('traps are set by label, listed and removed, and storage is paged and altered', async (context) => {
  const { page, press, see } = await openConsole(context, '#/run/cdc160a');
  for (const key of ['Full speed', 'Debugger']) await press(key);
  const place = page.getByLabel('Address or label');
  const set = page.getByRole('region', { name: 'Breakpoints and watchpoints' }).getByRole('listitem');
  await place.fill('ad');
  await place.press('Enter');
  await see('"ad" is neither an address in storage nor a symbol of the program. Did you mean ADD?');
  await place.fill('add');
  await place.press('Enter');
  await set.getByText('0:0112').waitFor();
  await press('Do this step for me');
  await see('Paused at the breakpoint at 0:0112.');
  await place.fill('sum');
  await press('Set watchpoint');
  await set.getByText('0:0020').waitFor();
  expect(await set.allTextContents()).toEqual(['breakpoint 0:0112 ADD×', 'watchpoint 0:0020 =SUM×']);
  expect(await page.getByLabel('Breakpoint at 0:0112').isChecked()).toBe(true);
  expect(await page.getByLabel(/^Cell /).count()).toBe(128);
  // convair.test.ts has the rest of the debugger checked, which takes long.
  expect((await new AxeBuilder({ page }).include('.debug-traps').analyze()).violations).toEqual([]);

  await press('Remove breakpoint 0:0112');
  await press('Resume');
  await see('Paused: cell 0:0020 went from 0000 to 0012.');
  await press('Earlier');
  await page.getByLabel('Watch 0:0020').click();
  await see('None is set.');
  await press('Resume');
  await see('Stopped at P = 0117, A = 0067');
  await page.getByLabel('Cell 0:0020').fill('1234');
  await page.getByLabel('Storage from address or symbol').fill('sum');
  await page.keyboard.press('Enter');
  await see('0:0020 to 0:0217');
  expect(await page.getByLabel('Cell 0:0020').inputValue()).toBe('1234');
  await page.setViewportSize(PHONE);
  expect(await page.locator('.debug').evaluate((pane) => pane.scrollWidth <= pane.clientWidth)).toBe(true);
});

test('a card is edited by its key, where the browser refuses to keep a draft', async (context) => {
  const { page, press, see, look } = await openConsole(context, '#/workshop/uniterm-hyphens/cards');
  await page.setViewportSize(PHONE);
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Refused', 'SecurityError');
      },
    }),
  );
  await page.reload();
  await page.getByRole('textbox').fill('GAUGE');
  await see('This browser will not keep your changes.');
  await press('77–79');
  await page.keyboard.type(' 12AOFF');
  await see('cards: card 1, column 81: a card ends at column 80, and "OFF" lies past it.');
  expect((await page.locator('.past-the-end').allTextContents()).join('')).toBe('OFF');
  const leftOf = async (selector) => (await page.locator(selector).first().boundingBox()).x;
  expect(await leftOf('.cm-content')).toBeLessThan(0);
  expect(await leftOf('.ruler-scale')).toBeCloseTo(await leftOf('.cm-content'), 0);
  expect(await fitsPage(page)).toBe(true);
  await look('deck');
});
