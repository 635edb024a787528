// Each machine's own console, worked as its sources say. One browser serves all four, to keep the test short.
import { expect, test } from 'vitest';
import { controlsOf } from '../../emulator/core/panel.ts';
import { loadMachineType } from '../../emulator/machines/index.ts';
import { SIZES } from '../support/visitor.ts';
import { openConsole } from './support.ts';

function helpersOn({ page }) {
  const field = (legend) => page.getByLabel(`${legend} register`, { exact: true });
  const control = (name) => page.locator(`button[aria-label="${name}"]`);
  return {
    control,
    holds: (legend, text) => expect.poll(() => field(legend).inputValue()).toBe(text),
    async type(legend, text) {
      await field(legend).fill(text);
      await page.keyboard.press('Enter');
    },
    async work(...names) {
      for (const name of names) await control(name).click();
    },
    async keys(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    shows: (name) => page.getByRole('img', { name, exact: true }).waitFor(),
  };
}

async function the160({ page, look, see, press }, { control, holds, type, work, keys, shows }) {
  // By keyboard: Z is set to 1400 along its bank of buttons, and entered at 0200 by the run lever.
  await control('ENTER / SWEEP: run').dragTo(control('ENTER / SWEEP: enter'));
  await work('P bit 7', 'P bit 7');
  await control('Z bit 11').focus();
  await keys('ArrowRight', 'ArrowRight', 'Space', 'ArrowRight', 'Enter');
  expect(await control('Z bit 8').evaluate((each) => getComputedStyle(each).outlineStyle)).toBe('solid');
  await work('START', 'Show F');
  for (const window of ['A window, 1400', 'F window, 1400']) await shows(window);
  await holds('P', '0200');
  await see('The run book is shut.');
  await work('ENTER / SWEEP: sweep', 'START');
  for (const window of ['STATUS: running', 'A window, dark']) await shows(window);
  await work('STOP', 'Show bank IND', 'IND bit 1');
  await shows('Bank window, 2');

  // A reel goes to the shelf, and comes back by keyboard: without its ring, and then with it.
  const drive = page.getByRole('region', { name: 'TM-2', exact: true });
  for (const rings of [0, 1]) {
    for (const key of ['Attend to TM-2', 'REWIND UNLOAD Take off']) await press(key);
    await drive.getByText('no reel').waitFor();
    if (rings) await press('Write ring');
    await control('The reel tm2').focus();
    await keys('Enter');
    await page.locator('[aria-label="Put tm2 on TM-2"]:focus').waitFor();
    await keys('Enter');
    await drive.getByText('at load point').waitFor();
    expect(await drive.getByText('+ ring').count()).toBe(rings);
  }
  await work('Attend to TM-2');
  await shows('WRITE LOCKOUT lamp, dark');
  await look('drive');
  await press('Plain panel');
  await type('A', '8');
  await see('"8" is not an octal number of 12 bits.');
  await work('A bit 9');
  await holds('A', '0400');
  await look('plain');
  await press('Period panel');
}

async function the7090({ page }, { control, holds, type, work, keys }) {
  // Word 0 is made TXI 0,1,1, by ENTER MQ and a keyed STQ 0, and is then stepped for as long as a key is held.
  await type('ENTRY KEYS', '100001100000');
  await work('ENTER MQ', 'RESET the entry keys', ...['S', 3, 4].map((bit) => `ENTRY KEYS bit ${bit}`));
  await holds('ENTRY KEYS', '460000000000');
  await work('ENTER INSTRUCTION');
  await holds('INSTRUCTION', '100001');
  expect(await control('MANUAL').getAttribute('aria-checked')).toBe('true');
  await control('MULTIPLE STEP').focus();
  await page.keyboard.down('Space');
  await expect
    .poll(async () => Number(await page.getByLabel('INDEX A register').inputValue()), { timeout: 20_000 })
    .toBeGreaterThan(2);
  await page.keyboard.up('Space');
  await keys('Tab');
  await work('START');
  await expect.poll(() => control('MANUAL').getAttribute('aria-checked')).toBe('false');
  await work('MANUAL');
}

async function theUnivac({ see }, { holds, work, shows }) {
  await work('INITIAL READ');
  await holds('SR', '110000');
  await work('Clear SR bit 26, now 1', 'Set SR bit 25, now 0', 'Set SR bit 24, now 0');
  await holds('SR', '100000');
  await work('INITIAL TAPE: 2', 'INITIAL READ');
  await shows('Second digit, 2');
  await work('INITIAL TAPE: 1', 'INITIAL READ', 'ONE ORDER', 'START');
  await see('It has obeyed one order.');
  await shows('Order matrix, 3');
}

async function the3150(_, { holds, work, shows }) {
  await work('Digit 1', 'Digit 7', 'Turn thumbwheel 5 down from 0');
  await holds('WHEELS', '00007');
  await work('WRITE STO', 'Digit 6', 'WRITE STO', 'KYBD CLEAR');
  await holds('STO', '00000006');
  await work('READ STO', 'Choose B2', 'TRANSFER');
  await shows('B2 window, 00006');
}

const VISITS = { cdc160a: the160, ibm7090: the7090, univac1: theUnivac, cdc3150: the3150 };

/** The names of the elements that are not wholly in a window so many screens high. */
const beyond = (locator, screens) =>
  locator.evaluateAll(
    (all, screens) =>
      all
        .filter((each) => {
          const { left, right, bottom } = each.getBoundingClientRect();
          return left < 0 || right > innerWidth || bottom + scrollY > innerHeight * screens;
        })
        .map((each) => each.ariaLabel),
    screens,
  );

test('each console has all its controls in view, and they act as the sources say', {
  timeout: 240_000,
}, async (context) => {
  const opened = await openConsole(context);
  const { page, server, press } = opened;
  const helpers = helpersOn(opened);
  for (const [machine, visit] of Object.entries(VISITS)) {
    const { panel } = await loadMachineType(machine);
    await page.setViewportSize(SIZES[0]);
    await page.goto(`${server.address}#/run/${machine}`);
    await page.getByRole('heading', { name: (await loadMachineType(machine)).title }).waitFor();
    await page.locator('.cued').waitFor();
    await press('Free-hand');
    expect(await beyond(page.locator('.panel, .cabinet, .shelf'), 1)).toEqual([]);
    const helps = await page.locator('.face button').evaluateAll((all) => all.map((each) => each.title));
    const unreached = [...controlsOf(panel, 'key'), ...controlsOf(panel, 'switch')].filter(
      ({ help }) => !helps.includes(help),
    );
    // These two are reached through a lever that has words of its own.
    expect(unreached.map(({ name }) => name)).toEqual({ ibm7090: ['stop'], univac1: ['step'] }[machine] ?? []);
    const moving = await page
      .locator('.moves')
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).transform));
    expect(new Set(moving)).toEqual(new Set(['none']));
    await visit(opened, helpers);

    await page.setViewportSize(SIZES[2]);
    await page.locator('.panel.far').waitFor();
    const keys = controlsOf(panel, 'key').filter(({ name }) => name !== 'clear-banks');
    const named = page.locator(keys.map(({ legend }) => `button[aria-label="${legend}"]`).join());
    expect([await named.count(), await beyond(named, 1.5)]).toEqual([keys.length, []]);
    const { legend, graphics } = controlsOf(panel, 'register').find(({ name }) => name === panel.p);
    await helpers.type(legend, '123');
    await page.getByText(new RegExp(`Stopped at \\w+ = ${graphics ? '' : '0+'}123,`)).waitFor();
  }
});
