/** Finds the citations in JSON by its punctuation: an object to a line, a list, or a list within an object. */
import { InputError } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { MOST_BAD_CITATIONS } from '../../limits.ts';
import { groupsIn, type Range } from '../json-outline.ts';
import { refuseTooManyCitations } from './citation.ts';
import { leadsToName, meaningOf } from './names.ts';

const DEEPEST_LIST = 5;
/** An object with one of these lists is a page of results or a whole library, even if it has a title of its own. */
const SURE_LIST = /^(items|results|records|docs|hits|entries|data|works|papers|articles|documents)$/;
/** What stands beside a page of results, and may have titles without being citations. */
const ASIDE = /facet|aggregation|filter|link|collection|group/i;
const SEARCHED = 50_000;
const MOST_MEMBERS = 100;

const inside = (text: string, { start, end }: Range): Range => ({
  start: start + 1,
  end: text[end - 1] === (text[start] === '[' ? ']' : '}') ? end - 1 : end,
});

/** The name before the colon that comes before `at`. */
const keyBefore = (text: string, at: number) =>
  /"([^"]*)"\s*:\s*$/.exec(text.slice(Math.max(0, at - 100), at))?.[1] ?? '';

/** Whether a name for a title or for terms stands near the start of a range: at any depth, or only at its top. */
function namesSubject(text: string, range: Range, isTopOnly: boolean): boolean {
  const end = Math.min(range.end, range.start + SEARCHED);
  let [top, from] = ['', range.start];
  for (const group of isTopOnly ? groupsIn(text, { start: range.start + 1, end }) : []) {
    top += text.slice(from, group.start);
    from = group.end;
  }
  for (const [, key] of (top + text.slice(from, end)).matchAll(/"([^"\\]{1,60})"\s{0,9}:/g)) {
    const field = meaningOf(key, 'json')?.field;
    if (field === 'title' || field === 'terms') return true;
  }
  return false;
}

class ItemFinder {
  readonly items: Range[] = [];
  private strays = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {}

  /** Takes each value in a range, and any other text as an item that is bad. */
  takeAll(range: Range, depth: number): void {
    let from = range.start;
    for (const group of groupsIn(this.text, range)) {
      this.takeStray({ start: from, end: group.start });
      for (const piece of this.piecesOf(group)) {
        if (piece === group) this.take(group, depth);
        else this.takeAll(piece, depth);
      }
      from = group.end;
    }
    this.takeStray({ start: from, end: range.end });
  }

  /** An object that is never closed ends where the next line starts one at the same depth of indentation. */
  private *piecesOf(group: Range & { isClosed: boolean }): Generator<Range> {
    const { text } = this;
    const indent = group.isClosed
      ? undefined
      : /(?:^|\n)([ \t]*)$/.exec(text.slice(Math.max(0, group.start - 80), group.start))?.[1];
    const whole = indent === undefined || text[group.start] !== '{' ? '' : text.slice(group.start, group.end);
    let from = 0;
    for (let at = whole.indexOf(`\n${indent}{`); at >= 0; at = whole.indexOf(`\n${indent}{`, from + 1)) {
      yield { start: group.start + from, end: group.start + at };
      from = at;
    }
    yield from === 0 ? group : { start: group.start + from, end: group.end };
  }

  private takeStray({ start, end }: Range): void {
    if (end - start < 3 && /^[\s,]*$/.test(this.text.slice(start, end))) return;
    for (const line of this.text.slice(start, end).matchAll(/[^\s,\]].*/g)) {
      if (/^(\/\/|#)/.test(line[0])) continue;
      this.items.push({ start: start + line.index, end: start + line.index + line[0].length });
      if (++this.strays > MOST_BAD_CITATIONS) {
        throw new InputError(`${this.file}: more than ${grouped(MOST_BAD_CITATIONS)} lines are not JSON objects.`);
      }
    }
  }

  private take(group: Range, depth: number): void {
    const { text } = this;
    const isList = text[group.start] === '[';
    const lists = isList ? [group] : depth < 2 ? this.listsWithin(group, 0) : [];
    if (lists.length === 0 || depth >= DEEPEST_LIST) {
      refuseTooManyCitations(this.items.push(group) - this.strays, this.file);
      return;
    }
    for (const list of lists) {
      const within = inside(text, list);
      if (text[list.start] === '[') this.takeAll(within, depth + (isList ? 1 : 2));
      else for (const member of groupsIn(text, within)) if (text[member.start] === '{') this.take(member, DEEPEST_LIST);
      if (within.end === list.end && depth === 0) this.items.push({ start: list.end, end: list.end });
    }
  }

  /** The lists of citations that an object wraps; or the object, if it holds citations by their keys. */
  private listsWithin(object: Range, depth: number): Range[] {
    const { text } = this;
    if (depth > DEEPEST_LIST || text.lastIndexOf('{', object.end - 1) === object.start) return [];
    const members: Range[] = [];
    for (const member of groupsIn(text, inside(text, object))) if (members.push(member) > MOST_MEMBERS) break;
    const keyOf = ({ start }: Range) => keyBefore(text, start);
    const isField = (member: Range) => meaningOf(keyOf(member), 'json') || leadsToName(keyOf(member));
    const lists = members.filter(({ start }) => /^\[\s*\{/.test(text.slice(start, start + 200)));
    const isWrapper = lists.some((list) => SURE_LIST.test(keyOf(list)) && namesSubject(text, list, false));
    if (!isWrapper && namesSubject(text, object, true)) return [];
    const objects = members.filter(({ start }) => text[start] === '{');
    if (!isWrapper && objects.length > 1 && objects.every((each) => namesSubject(text, each, true))) return [object];
    const isCandidate = (list: Range) => keyOf(list) === 'publications' || !(isField(list) || ASIDE.test(keyOf(list)));
    const found = lists.filter((list) => isCandidate(list) && namesSubject(text, list, false));
    if (found.length > 0) return found;
    const others = objects.filter((each) => !isField(each) && !ASIDE.test(keyOf(each)));
    return others.flatMap((each) => this.listsWithin(each, depth + 1));
  }
}

/** Where each citation lies, and each piece of text that is none. An empty range stands for a missing bracket. */
export function findItems(text: string, file: string): readonly Range[] {
  const finder = new ItemFinder(text, file);
  finder.takeAll({ start: 0, end: text.length }, 0);
  return finder.items;
}
