/** BibTeX's notation within a field: TeX's accents and symbols, and the grammar of names. */
import { parse } from '@retorquere/bibtex-parser';
import { peopleInCell, surnameFirst } from './authors.ts';
import { splitOutsideBrackets } from './lists.ts';

const ACCENTED = String.raw`\\(?:["'^\x60~=.]|[bcdHkrtuv](?![a-zA-Z])) ?(?:\{ ?(?:\\[a-zA-Z]{1,2}|[\p{L}\d]) ?\}|\\[ij]\b ?|\p{L})`;
const TOKEN = new RegExp(String.raw`(${ACCENTED})|\\([a-zA-Z]+)(\s*)|\\(.?)|[{}]+|(?<!/)~|---?|\x60\x60|''`, 'gsu');
/** A dollar that opens no formula, as in a price, stays. */
const FORMULA = /(?<!\\)\$(?:([^$\s][^$]{0,500}?)(?<![\s\\])\$(?!\d)|([^$\\]{0,20}[\\^_][^$]{0,500}?)(?<!\\)\$)/g;
const DEFINITION = /\\(?:def|(?:new|provide)command)\{?(\\[a-zA-Z]{1,40})\}?\{([^{}]{1,200})\}/g;
const LIGATURES: Readonly<Record<string, string>> = { '~': ' ', '--': '–', '---': '—', '``': '“', "''": '”' };
const SILENT =
  /^(text(it|bf|sc|rm|sf|tt|sl|up|normal|superscript|subscript)?|math\w+|emph|[hm]box|ensuremath|url|em|it|bf|rm|sc|sf|sl|tt|cal|\w+(shape|series|family)|relax|protect|left|right)$/;
/** The library knows the characters but is slow, so it is asked once for each command, and for no more than these. */
const MOST_COMMANDS = 3000;

function characterOf(command: string): string | undefined {
  const titleOf = (tex: string) => {
    try {
      return parse(`@misc{key,title={${tex}}}`, { sentenceCase: false, caseProtection: false, unsupported: 'ignore' })
        .entries[0]?.fields.title;
    } catch {
      return undefined;
    }
  };
  const character = titleOf(command) || titleOf(`$${command}$`);
  // An accent with no letter would settle on the one before it.
  return character ? character.replace(/^\p{M}+/u, '').replace(/ı(?=\p{M})/u, 'i') : undefined;
}

/**
 * A field that is one command, such as the journal `\apj`, takes its definition from `preamble`. A command that is not
 * known stands for its own name, unless it has an argument.
 */
export function latexDecoder(preamble: string): (text: string) => string {
  const definitions = new Map(Array.from(preamble.matchAll(DEFINITION), ([, command, text]) => [command, text]));
  const characters = new Map<string, string | undefined>();
  const lookUp = (command: string) => {
    if (!characters.has(command) && characters.size < MOST_COMMANDS) characters.set(command, characterOf(command));
    return characters.get(command);
  };
  return (tex) => {
    if (!/[\\{}$~]|--|``|''/.test(tex)) return tex;
    const text = (definitions.get(tex) ?? tex)
      .replace(/\\(noopsort|href|hspace)\{[^{}]{0,500}\}/g, '')
      .replace(
        FORMULA,
        (_, plain?: string, other?: string) => `{${(plain ?? other ?? '').replace(/(?<!\\)[_^]/g, '')}}`,
      );
    return text.replace(TOKEN, (token, accented?: string, word?: string, blanks?: string, symbol?: string, at = 0) => {
      if (accented) return lookUp(accented) ?? accented.replace(/^\\.|\P{L}/gu, '');
      if (word === undefined) {
        if (symbol === undefined) return LIGATURES[token] ?? '';
        return /[\\,;:\s]/.test(symbol) ? ' ' : symbol.replace(/[-/!@()[\]]/, '');
      }
      if (SILENT.test(word)) return '';
      const hasArgument = text[at + token.length] === '{' && text[at + token.length + 1] !== '}';
      return lookUp(`\\${word}`) ?? (hasArgument ? '' : word + blanks);
    });
  };
}

/** "First von Last", "von Last, First", "von Last, Jr, First" or biblatex's "family=Last, given=First". */
function personOf(name: string, decode: (text: string) => string): string[] {
  const parts = splitOutsideBrackets(name, /,/g).map((part) => part.trim());
  const named = (key: string) => parts.find((part) => part.startsWith(`${key}=`))?.slice(key.length + 1) ?? '';
  if (named('family')) {
    return [decode([`${named('prefix')} ${named('family')}`, named('given')].filter(Boolean).join(', '))];
  }
  if (parts.length > 1) {
    const several = peopleInCell(decode(name), false);
    if (several.length > 1) return several.map(surnameFirst);
    return [decode((parts.length === 3 ? [parts[0], parts[2], parts[1]] : parts).filter(Boolean).join(', '))];
  }
  const words = splitOutsideBrackets(name.trim(), /\s+|(?<!\\)~/g).map(decode);
  const plain = words.join(' ');
  if (words.length === 1) return [plain];
  if (surnameFirst(plain) !== plain) return [surnameFirst(plain)];
  const particle = words.findIndex((word) => /^\p{Ll}/u.test(word));
  const surname = particle < 0 ? words.length - 1 : particle;
  return [surname === 0 ? plain : `${words.slice(surname).join(' ')}, ${words.slice(0, surname).join(' ')}`];
}

export function peopleIn(names: string, decode: (text: string) => string): string[] {
  return splitOutsideBrackets(names.replace(/\s+/g, ' '), / and |(?<!\\|&#?\w{1,8});/gi).flatMap((name) =>
    personOf(name, decode),
  );
}
