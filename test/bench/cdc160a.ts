import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { CDC_026 } from '../../isa/characters/keypunch.ts';
import { batchCards, syntheticReels } from '../../programs/convair/host/samples.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { punchDeck } from '../../tapes/formats/text-deck.ts';
import { prepare } from '../support/machines.ts';
import { trial } from './measure.ts';
import { withBrowser } from './page.ts';
import { besideSimh } from './simh.ts';

/** At the 160-A's cycle time a search for so many never waits for tape, so no turn of a waiting loop is counted. */
const TERMS = 200;

async function searchIn(browser, instructions) {
  const entryPoints = [join(import.meta.dirname, 'search-in-page.ts')];
  const [{ text }] = buildSync({ entryPoints, bundle: true, minify: true, write: false, target: 'es2022' }).outputFiles;
  const on = (device, medium) => ({
    device,
    kind: medium.kind,
    file: Buffer.from(writeMedium(medium)).toString('base64'),
  });
  const mounts = {
    master: on('tm1', syntheticReels(7500, 1).master[0]()),
    search: on('reader', (await prepare('convair-search')).supplies.get('search').load()),
    cards: on('reader', punchDeck(batchCards(TERMS), CDC_026)),
  };
  await besideSimh('160-A, on Search, in Chromium', async () => {
    const page = await browser.newPage();
    await page.addScriptTag({ content: text });
    const result = await page.evaluate((given) => globalThis.timeSearch(given), mounts);
    await page.close();
    if (result.instructions !== instructions) throw new Error('It is not the same search as on Node.');
    return result;
  });
}

export async function bench() {
  await besideSimh('160-A, a tight loop', () => trial('tightLoop'), 1);
  const { instructions } = await besideSimh('160-A, on Search', () => trial('convairReel', TERMS, '160a'), 5);
  await withBrowser('160-A, in Chromium', (browser) => searchIn(browser, instructions));
}
