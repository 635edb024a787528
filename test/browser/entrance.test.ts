// The entrance, and the pages that lead off it. One browser serves all, to save time.
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createRoom } from '../web-console/client.ts';
import { openConsole } from './support.ts';

const linkNamed = (page, name) => page.getByRole('link', { name }).first();
const scrolled = (page) => page.evaluate(() => Math.round(scrollY));
const titled = (page, title) => expect.poll(() => page.title(), { timeout: 10_000 }).toContain(title);

/** Follows a link from far down a page, and comes back to the same place. */
async function thereAndBack(page, link, title) {
  await link.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const [top, here] = [await scrolled(page), await page.title()];
  expect(top).toBeGreaterThan(100);
  await link.press('Enter');
  await titled(page, title);
  await page.goBack();
  await titled(page, here);
  await expect.poll(() => scrolled(page), { timeout: 10_000 }).toBe(top);
}

async function theEntrance({ page, look }) {
  const systems = page.getByRole('list', { name: 'The systems' }).getByRole('listitem');
  expect(await linkNamed(page, 'Run your first search').getAttribute('href')).toBe('#/run/convair-search/by-hand');
  expect((await systems.allTextContents()).map((text) => text.slice(0, 4)).join()).toBe('1960,1965,1968,1969,1971');
  expect(await linkNamed(systems, 'Two queries').getAttribute('href')).toBe('#/run/mcoag/by-hand');
  expect(await systems.getByRole('img', { name: 'Our drawing of' }).locator('.face').count()).toBe(5);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(2.1 * 768);
  await look('entrance');
  await thereAndBack(page, linkNamed(page, "more runs of MITRE's"), "MITRE's SHOEBOX bibliography ·");
}

async function aSystem({ page, look }) {
  await linkNamed(page, "more runs of Convair's").click();
  const run = page.getByRole('listitem').filter({ hasText: 'The whole file: forty reels' });
  expect(await run.textContent()).toMatch(/4 h 44 min.*Edit cards.*With your own material/);
  expect(await linkNamed(run, 'forty reels').getAttribute('href')).toBe('#/run/convair-forty-reels');
  await look('system');
  await thereAndBack(page, linkNamed(page, 'What is known of the CDC'), 'CDC 160-A: what is known');
  await linkNamed(page, 'What is known, and what is ours').click();
  await page.getByText('The report is AD 680962.').waitFor();
  await page.goto(page.url().replace(/#.*/, '#/provenance/shoebox'));
  await page.getByText('Every emendation').click();
  await page.getByRole('row', { name: /MAHN HAHN/ }).waitFor();
}

async function theManual({ page, look }) {
  await linkNamed(page, 'Manual').click();
  await expect.poll(() => page.locator('article img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await thereAndBack(page, linkNamed(page, 'every later release'), 'Formats and limits · Manual');
  await page.goForward();
  const heading = page.getByRole('heading', { name: 'What is promised' });
  expect(Math.abs((await heading.boundingBox()).y)).toBeLessThan(40);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await page.getByText('Contents of the manual').click();
  await linkNamed(page.getByRole('navigation', { name: 'Contents' }), 'Bibliographies').click();
  await page.getByText('Markup such as <i> is removed, and entities such as &amp; are decoded.').waitFor();
  await look('manual');
}

async function theSavedRooms({ page, files, server, see }) {
  const { id } = await createRoom(server.address, 'cdc160a');
  const rooms = Object.entries({ ['f'.repeat(32)]: 'Gone', [id]: '<b>Kept' }).map(([id, title]) => ({
    id,
    title,
    standing: 'step 2 of 7',
    visited: 0,
  }));
  await page.evaluate((list) => localStorage.setItem('rooms', list), JSON.stringify(rooms));
  await linkNamed(page, 'Tapeworks').click();
  expect(await linkNamed(page, '<b>Kept').getAttribute('href')).toBe(`#/room/${id}`);
  await linkNamed(page, 'All your rooms').click();
  await page.getByRole('button', { name: 'Forget Gone' }).click();
  const isKept = () => existsSync(files.path(`data/rooms/${id}`));
  const answer = (choice) => {
    page.once('dialog', (dialog) => dialog[choice]());
    return page.getByRole('button', { name: 'Delete <b>Kept' }).click();
  };
  await answer('dismiss');
  expect(isKept()).toBe(true);
  await answer('accept');
  await see('Deleted: <b>Kept');
  expect([isKept(), await page.evaluate(() => localStorage.getItem('rooms'))]).toEqual([false, '[]']);
}

test('a visitor goes from the entrance to a system, the manual and their rooms, and Back keeps the place', async (context) => {
  const visit = await openConsole(context);
  const { page, see } = visit;
  await see('Run your first search');
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.setViewportSize({ width: 1366, height: 768 });
  await theEntrance(visit);
  await page.setViewportSize({ width: 390, height: 844 });
  for (const part of [aSystem, theManual, theSavedRooms]) await part(visit);
  expect(fetched.filter((url) => url.endsWith('api/catalogue'))).toEqual([]);
});
