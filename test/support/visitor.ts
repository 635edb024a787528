// A first visitor in a browser, who does just what the guide points at.

export const SIZES = [
  { width: 1366, height: 768 },
  { width: 820, height: 1180 },
  { width: 390, height: 844 },
];

/** Each system's first run, by its link at the entrance. */
export const FIRST_LINKS = {
  'convair-search': 'Run your first search',
  mcoag: 'Two queries',
  'detrick-search': 'Microbiology and viruses',
  'uniterm-index': 'The whole job',
  shoebox: "From Gardner's paper",
};

const CUED = ':is(button, input).cued';

/** The guide's words, once it wants something: a control worked, a wait skipped or the answer read. */
async function nextTurn(page, last) {
  const turn = await page.waitForFunction(
    ([cued, last]) => {
      const book = document.querySelector('[aria-label="Run book"]');
      const skip = [...(book?.querySelectorAll('button') ?? [])].some((each) => each.textContent === 'Skip ahead');
      const kind =
        (document.querySelector('.ending') && 'end') || (skip && 'skip') || (document.querySelector(cued) && 'act');
      const words = `${book?.querySelector('h2').textContent} ${book?.querySelector('.saying').textContent}`;
      return kind && words !== last && { kind, words };
    },
    [CUED, last],
    { polling: 50, timeout: 100_000 },
  );
  return turn.jsonValue();
}

export const cuedOn = (page) => page.locator(CUED).first();

/** Passes the story, where a narrow page puts it first. Gives the clicks that it took. */
export async function enterRoom(page) {
  await page.getByRole('region', { name: 'Run book' }).waitFor();
  const button = page.getByRole('button', { name: 'Go to the console' });
  const count = await button.count();
  if (count > 0) await button.click();
  return count;
}

/** Works a room to its answer, and gives the clicks that it took. `beforeAct` is told the guide's words. */
export async function operate(page, beforeAct = async (_words) => {}) {
  let clicks = 0;
  for (let turn = await nextTurn(page, ''); turn.kind !== 'end'; turn = await nextTurn(page, turn.words)) {
    if (turn.kind === 'skip') {
      // A short wait may end before the hand gets there.
      clicks += await page.evaluate(() => {
        const skip = [...document.querySelectorAll('button')].find((each) => each.textContent === 'Skip ahead');
        skip?.click();
        return Number(Boolean(skip));
      });
      continue;
    }
    await beforeAct(turn.words);
    if ((await page.locator('.guide kbd').count()) > 0) {
      await page.locator('input.cued:focus').waitFor();
      await page.keyboard.type(`${await page.locator('.guide kbd').textContent()}\n`);
    } else {
      await cuedOn(page).click();
      clicks++;
    }
  }
  return clicks;
}
