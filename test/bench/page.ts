// What the page costs a browser.
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { findProgram } from '../support/outside.ts';
import { SIZES } from '../support/visitor.ts';
import { medianAnd95th, report } from './measure.ts';

/** For each machine, a run that keeps its lamps and reels going, and the words that show that it has begun to. */
const BUSY_RUNS = {
  'convair-search': 'Reading master',
  mcoag: 'Reading card',
  shoebox: 'Reading card',
  'uniterm-list': 'Reading postings',
};
const TRACED_MILLISECONDS = 8000;

/** With a `profile`, gives `use` a context that keeps its storage in that folder. */
export async function withBrowser(work, use, profile?) {
  const executablePath = findProgram('chromium');
  if (!executablePath) return report(work, 'needs chromium on the PATH');
  const options = { executablePath, args: ['--disable-background-networking'] };
  const browser = await (profile
    ? chromium.launchPersistentContext(profile.folder, { ...options, viewport: profile.viewport })
    : chromium.launch(options));
  try {
    await use(browser);
  } finally {
    await browser.close();
  }
}

/** All that a browser with an empty cache fetches to show the entrance, each file compressed by gzip. */
export function weighEntrance(address) {
  const work = 'the entrance, compressed';
  return withBrowser(work, async (browser) => {
    const page = await browser.newPage({ viewport: SIZES[0] });
    const bodies = [];
    page.on('response', (response) => bodies.push(response.body()));
    await page.goto(address, { waitUntil: 'networkidle' });
    await page.getByText('Run your first search').waitFor();
    const files = await Promise.all(bodies);
    const kilobytes = (pack) => Math.round(files.reduce((sum, file) => sum + pack(file).length, 0) / 1024);
    const [packed, plain] = [kilobytes(gzipSync), kilobytes((file) => file)];
    report(work, `${packed} KB, from ${plain} KB in ${files.length} files`, '300 KB', packed < 300);
  });
}

/** The milliseconds that the page's thread worked for each frame that it painted: script, style, layout and paint. */
function framesIn(events) {
  const paints = events.filter(({ name }) => name === 'Paint');
  const tasks = events
    .filter(({ name, pid, tid, dur }) => name === 'RunTask' && dur && pid === paints[0].pid && tid === paints[0].tid)
    .sort((one, other) => one.ts - other.ts);
  const frames = [];
  let worked = 0;
  for (const { ts, dur } of tasks) {
    worked += dur / 1000;
    if (!paints.some((paint) => paint.ts >= ts && paint.ts <= ts + dur)) continue;
    frames.push(worked);
    worked = 0;
  }
  return frames;
}

export function timeFrames(address) {
  return withBrowser("the page's frames", async (browser) => {
    const page = await browser.newPage({ viewport: SIZES[0] });
    for (const [run, words] of Object.entries(BUSY_RUNS)) {
      await page.goto(`${address}#/run/${run}`);
      await page.getByRole('button', { name: 'Do this step for me' }).click();
      await page.getByText(new RegExp(`${words}.* to go`)).waitFor({ timeout: 90_000 });
      await browser.startTracing(page, { categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
      await page.waitForTimeout(TRACED_MILLISECONDS);
      const frames = framesIn(JSON.parse(await browser.stopTracing()).traceEvents);
      const [middle, high] = medianAnd95th(frames);
      const figure = `${high.toFixed(1)} ms at the 95th percentile, ${middle.toFixed(1)} median, of ${frames.length}`;
      report(`the page's frames, ${run}`, figure, '16 ms', high < 16);
      await page.request.delete(`${address}api/rooms/${page.url().split('/').at(-1)}`, {
        headers: { origin: new URL(address).origin },
      });
      await page.goto('about:blank');
    }
  });
}
