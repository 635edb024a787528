// What each book tells a visitor is checked against the run itself.
import { expect, test } from 'vitest';
import { SECOND } from '../../emulator/core/time.ts';
import { listRuns } from '../../runs/catalogue.ts';
import { conclusionOf, finishedRun } from '../../runs/findings.ts';
import { linesOfMedium } from '../../tapes/formats/medium.ts';
import { LONG_RUNS, prepare, sampleRun } from '../support/machines.ts';

const RUNS = (await listRuns()).filter(({ system, needs }) => system && needs.length === 0).map(({ name }) => name);

test.each(RUNS)('%s tells its story, explains its waits, and says what is made up', async (name) => {
  const { story, data, steps, supplies, type, asked = [] } = await prepare(name);
  expect(story).toMatchObject({ text: expect.any(String), result: expect.any(String), seconds: expect.any(Number) });
  expect(data.length).toBeGreaterThan(0);
  expect(steps.filter((step) => step.expect && !step.meanwhile)).toEqual([]);
  const written = ['cards', 'typed'].flatMap((role) => (story.cards && supplies.get(role)?.load()) ?? []);
  const lines = [...asked, ...written.flatMap((medium) => linesOfMedium(medium, type.keypunch))];
  for (const { card } of story.cards ?? []) expect(lines).toContainEqual(expect.stringContaining(card));
});

test.each(RUNS.filter((name) => !LONG_RUNS.includes(name)))(
  '%s takes as long as it says, and does not fail',
  async (name) => {
    const { job, session, answers } = await sampleRun(name);
    const found = answers();
    expect(Math.round(session.moment.at / SECOND)).toBe(job.story.seconds);
    expect(conclusionOf(job, finishedRun(job, session), true).failure).toBeUndefined();
    expect(finishedRun(job, session).papers().join('')).toContain(job.story.opensAt ?? '');
    const isTyped = found?.some((answer) => answer.asked);
    if (found && !isTyped)
      expect(found.map(({ question }) => question)).toEqual(job.story.cards.map((_, at) => at + 1));
  },
);
