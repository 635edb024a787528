/** Turns a run book's loops, conditions and included parts into a flat list of steps. */

import { InputError } from '../../common/input-error.ts';
import { grouped } from '../../common/numbers.ts';
import { checkShape } from '../../tapes/formats/json.ts';
import type { Action } from '../core/actions.ts';
import { type PlainStep, plannedStepSchema, type Reply, type Step } from './run-book.ts';
import { seriesName } from './shelf.ts';

const MOST_STEPS = 50_000;
const DEEPEST_NESTING = 12;

export interface PlanContext {
  /** How many media the series of this name has. */
  count(medium: string): number;
  /** Whether a person supplied it, as against its being a sample or absent. */
  isSupplied(medium: string): boolean;
  lines(medium: string): readonly string[];
  /** The steps of an included part, and the context for the parts that it includes in turn. */
  part(path: string): { readonly steps: readonly Step[]; readonly context: PlanContext };
}

type Values = ReadonlyMap<string, string>;

/** Replaces each `{name}` that has a value, in every string within. */
export function substitute<Value>(value: Value, values: Values): Value {
  if (typeof value === 'string') {
    return value.replace(/\{(\w+)\}/g, (whole, name: string) => values.get(name) ?? whole) as Value;
  }
  if (Array.isArray(value)) return value.map((each) => substitute(each, values)) as Value;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, substitute(each, values)])) as Value;
}

/** In a reply, `NAME{next}` is the first of the series NAME, NAME-2 and so on that is not yet taken. */
export function withNextLabels(replies: readonly Reply[], isTaken: (name: string) => boolean): Reply[] {
  const firstFree = (name: string, number = 1): string =>
    isTaken(seriesName(name, number)) ? firstFree(name, number + 1) : seriesName(name, number);
  const labelled = (action: Action): Action =>
    action.type === 'unmount' && action.as
      ? { ...action, as: action.as.replace(/^(.+)\{next\}$/, (_, name) => firstFree(name)) }
      : action;
  return replies.map((reply) => ({ ...reply, do: reply.do.map(labelled) }));
}

/** All that these steps may do, in their replies too. */
export const actionsOf = (steps: readonly PlainStep[]) =>
  steps.flatMap((step) => [step, ...(step.replies ?? [])].flatMap((each) => each.do ?? []));

export function planSteps(bookSteps: readonly Step[], bookContext: PlanContext): PlainStep[] {
  const plan: PlainStep[] = [];
  let work = 0;

  function spend(depth: number): void {
    if (depth > DEEPEST_NESTING)
      throw new InputError(`The run book's steps are nested more than ${DEEPEST_NESTING} deep.`);
    if (++work > 2 * MOST_STEPS) throw new InputError(`The run book comes to more than ${grouped(MOST_STEPS)} steps.`);
  }

  function expand(steps: readonly Step[], context: PlanContext, values: Values, depth: number): void {
    const filled = <Value>(value: Value) => substitute(value, values);
    const inner = (nested: readonly Step[] = [], more: Record<string, string> = {}, within = context) => {
      spend(depth);
      expand(nested, within, new Map([...values, ...Object.entries(more)]), depth + 1);
    };
    for (const step of steps) {
      if ('say' in step) {
        spend(depth);
        // An action that its values have made too long could be done, but not read back from a journal.
        plan.push(checkShape(plannedStepSchema, filled(step), `Step ${plan.length + 1} of the run`));
      } else if ('preparation' in step) {
        const first = plan.length;
        inner(step.steps);
        for (const planned of plan.slice(first)) planned.preparation = filled(step.preparation);
      } else if ('each' in step) {
        const name = filled(step.each);
        for (let index = step.from ?? 1; index <= context.count(name); index++) {
          inner(step.steps, { item: seriesName(name, index), index: String(index), suffix: seriesName('', index) });
        }
      } else if ('eachLine' in step) {
        for (const line of context.lines(filled(step.eachLine))) inner(step.steps, { line });
      } else if ('if' in step) {
        inner(context.isSupplied(filled(step.if)) ? step.steps : step.else);
      } else {
        const part = context.part(filled(step.include));
        inner(part.steps, filled(step.with), part.context);
      }
    }
  }

  expand(bookSteps, bookContext, new Map(), 0);
  return plan;
}
