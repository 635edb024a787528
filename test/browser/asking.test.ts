// The pages for asking one system, and all five.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import WebSocket from 'ws';
import { LIMITS } from '../../web-console/api/limits.ts';
import { scratch, serve } from '../support/command.ts';
import { visit } from '../web-console/client.ts';
import { openConsole } from './support.ts';

const BOOKS = 'title,keywords\n<b>Teaching</b> &lt;script&gt;,looms; research and development\nDyeing,looms; dyes';

/** The desks that the page has opened. */
function watchDesks(page) {
  const desks = [];
  page.on('websocket', (socket) => socket.url().includes('/desk/') && desks.push(socket));
  return desks;
}

const fitsAndIsLegible = (page) =>
  page.evaluate(
    () =>
      document.documentElement.scrollWidth <= innerWidth &&
      [...document.querySelectorAll('main *')].every(
        (each) => Number.parseFloat(getComputedStyle(each).fontSize) >= 12,
      ),
  );

test('a dropped bibliography is sent once, asked by keyboard, and still there on coming back', async (context) => {
  const { page, see, look, press } = await openConsole(context, '#/ask/convair');
  await page.setViewportSize({ width: 390, height: 844 });
  await see('heat and shell');
  const desks = watchDesks(page);
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], '<i>.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, BOOKS);
  for (const text of ['<i>.csv: CSV; 2 citations', 'Teaching <script>']) await see(text);

  const box = page.getByRole('combobox', { name: 'Your question' });
  await box.pressSequentially('loom not dev');
  await see('No citation has the term "loom". Nearest: "looms".');
  await page.getByRole('option', { name: 'research and development 1 document' }).waitFor();
  await box.press('ArrowDown');
  await look('ask');
  await box.press('Enter');
  await see('40B   RESEARCH AND DEVELOPMENT');
  expect([desks.length, await fitsAndIsLegible(page)]).toEqual([1, true]);

  await box.press('Enter');
  await page.waitForURL(/#\/room\//);
  await expect.poll(() => desks[0].isClosed()).toBe(true);
  await page.goBack();
  await see('40B   RESEARCH AND DEVELOPMENT');
  expect([await box.inputValue(), desks.length]).toEqual(['loom not "research and development" ', 1]);
  await press('Remove <i>.csv');
  await see('heat and shell');
});

test("a comparison gives the command's table, stops when it is left, and leads to a room that agrees", async (context) => {
  const { page, see, look, press, files, server } = await openConsole(context, '#/compare');
  const saved = async (name) => {
    const [download] = await Promise.all([page.waitForEvent('download'), press(name)]);
    return readFileSync(await download.path(), 'utf8');
  };
  await page.getByLabel("MITRE's bibliography").check();
  const sample = await saved('Download the sample');
  files.write('sample.jsonl', sample);
  // SHOEBOX alone finds a word within a longer term, and MCOAG's dictionary lacks this one.
  const citations = sample
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const having = (pattern) => citations.filter(({ terms }) => terms.some((term) => pattern.test(term))).length;
  const [exactly, byWords] = [having(/^ALGOL$/), having(/\bALGOL\b/)];

  const desks = watchDesks(page);
  await page.getByRole('combobox').fill('algol');
  // Leaves within a frame of the start, however quick the machines are.
  const leaving = page.waitForFunction(() => {
    if (document.querySelector('#compared')) location.hash = '#/workbench';
    return location.hash === '#/workbench';
  });
  await press('Ask all five');
  await leaving;
  await expect.poll(() => desks.length > 0 && desks.every((desk) => desk.isClosed())).toBe(true);
  await page.goBack();
  await press('Go on');
  files.tapeworks('compare --collection sample.jsonl --ask algol --out all');
  await see(`1960, 1968 and 1969 found the same ${exactly} citations. The system of 1965 found 0.`);
  await see(`It found ${byWords - exactly} that 1960, 1968 and 1969 did not`);
  await see('knows only years and the words of its 1965 dictionary');
  expect(await saved('Download compare.csv')).toBe(files.read('all/compare.csv'));
  expect(readdirSync(files.path('data/rooms'))).toEqual([]);
  await look('compare');
  await page.setViewportSize({ width: 390, height: 844 });
  expect(await fitsAndIsLegible(page)).toBe(true);

  await press('Open the 1971 room');
  await page.waitForURL(/#\/room\//);
  const id = page.url().split('/').at(-1);
  await page.goBack();
  await see(`The system of 1971 found ${byWords}.`);
  const visitor = visit(server.address, id);
  await visitor.send({ type: 'speed', speed: 'full' }, { type: 'mode', mode: 'watch' });
  await visitor.until(({ cue }) => cue.kind === 'done');
  const room = async (path) => (await fetch(`${server.address}api/rooms/${id}/${path}`)).text();
  expect(await room('answers.csv')).toBe(files.read('all/shoebox/answers.csv'));
  expect(await room('paper/typewriter?from=0&count=50')).toMatch('IN K');
  visitor.socket.close();
});

test('the desk that has been idle longest makes way for a new one', async () => {
  const { address } = await serve(scratch().path('data'));
  const sockets = [];
  for (let count = 0; count <= LIMITS.openDesks; count++) {
    sockets.push(new WebSocket(`${address.replace('http', 'ws')}api/desk/socket`));
    await once(sockets[count], 'open');
  }
  await expect.poll(() => sockets.filter(({ readyState }) => readyState !== WebSocket.OPEN)).toEqual([sockets[0]]);
});
