/** What both pages ask of their desk: a survey of the file, and the question as it stands. */
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../common/input-error.ts';
import type { DeskAnswers, DeskRequest, Offers, Scope } from '../../../runs/reference-desk/protocol.ts';
import { useConstant } from '../fetched.ts';
import { saveText } from '../save-file.ts';
import { DeskLine, LineLost } from './desk-line.ts';
import { files, type Material, titleWords } from './material.ts';

/** A half-typed word is not worth a warning. */
const MILLISECONDS_OF_REST = 120;

/** Neither an answer nor a refusal, while the desk is at work. */
export interface Heard<Answer> {
  readonly answer?: Answer;
  readonly refusal?: string;
  /** With a refusal: the answer to the question before it was added to. */
  readonly earlier?: Answer;
  /** Where the line was lost. */
  readonly retry?: () => void;
}

interface Outcome {
  readonly files: DeskLine['files'];
  readonly scope: string;
  readonly question?: string;
  readonly answer?: unknown;
  readonly error?: unknown;
}

/** These outlast the page, so that it is drawn whole on coming back from a room, with no file read again. */
const outcomes = new Map<string, Outcome>();

export const useOffers = () => useConstant<Offers>('desk');

/**
 * One request is at the desk at a time, and of those made meanwhile only the last follows it.
 * Until then, what was heard of an earlier question stands, but never what was heard of another file or system.
 */
function useLatest<Request extends DeskRequest & { question?: string }>(
  line: DeskLine,
  request: Request,
  isWanted = true,
): Heard<DeskAnswers[Request['type']]> {
  const { question, ...rest } = request;
  const scope = JSON.stringify(rest);
  const [, redraw] = useState({});
  const busyOn = useRef<DeskLine | undefined>(undefined);
  const last = outcomes.get(request.type);
  const outcome = last?.files === line.files && last.scope === scope ? last : undefined;
  useEffect(() => {
    if (!isWanted || busyOn.current === line || (outcome && outcome.question === question)) return;
    busyOn.current = line;
    const isAddedTo = question?.startsWith(outcome?.question?.trimEnd() ?? '');
    const hear = (answer: unknown, error?: unknown) => {
      busyOn.current = undefined;
      outcomes.set(request.type, { files: line.files, scope, question, answer, error });
      redraw({});
    };
    line.call(request).then(hear, (error) => hear(isAddedTo ? outcome?.answer : undefined, error));
  });
  if (!outcome || !isWanted) return {};
  const answer = outcome.answer as DeskAnswers[Request['type']] | undefined;
  if (outcome.error === undefined) return { answer };
  const retry = () => {
    outcomes.delete(request.type);
    redraw({});
  };
  return { refusal: messageOf(outcome.error), earlier: answer, ...(outcome.error instanceof LineLost && { retry }) };
}

function useRested(text: string): string {
  const [rested, setRested] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setRested(text), MILLISECONDS_OF_REST);
    return () => clearTimeout(timer);
  }, [text]);
  return rested;
}

/** `sample` serves while the person has no files. The desk lasts while the page is shown and has these files. */
export function useDesk(question: string, { system, sample }: Scope) {
  const held = files.value;
  const chosen =
    held.length > 0 || sample ? { titleWords: titleWords.value, sample: held.length > 0 ? undefined : sample } : {};
  const material: Material = { files: held, ...chosen };
  const scope: Scope = { system, ...chosen };
  const line = useMemo(() => new DeskLine(held), [held]);
  useEffect(() => () => line.close(), [line]);
  const surveyed = useLatest(line, { type: 'survey', ...scope });
  const survey = surveyed.answer;
  const rested = useRested(question);
  const isWorthAsking = survey !== undefined && question.trim() !== '' && rested.trim() !== '';
  const punched = useLatest(line, { type: 'punch', ...scope, question: rested }, isWorthAsking);
  const saveIntake = async () => saveText('intake.csv', await line.call({ type: 'intake', ...scope }));
  return { line, material, surveyed, survey, punched, saveIntake };
}
