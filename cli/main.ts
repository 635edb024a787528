#!/usr/bin/env node
/** The tapeworks command. Each subcommand's work is loaded only when it is asked for. */
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../common/input-error.ts';
import { VERSION } from '../common/release.ts';
import '../runs/node/package.ts';
import { DECK_FORMATS } from '../tapes/formats/deck/names.ts';
import { LONGEST_CARD_RECORD, OFF_LINE_FORMS, TAPE_FORMATS } from '../tapes/formats/tape/names.ts';
import { EXIT, watchTerminal } from './terminal.ts';

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

const wholeNumber = (lowest: number, highest: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= lowest && Number(text) <= highest) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from ${lowest} to ${highest}.`);
};

const punch = () => new Option('--punch <model>', 'the keypunch that decks came from').choices(['026', '029']);
const collection = () =>
  new Option('--collection <file>', 'a bibliography to load first; repeat for more').argParser(collect);
const titleWords = () =>
  new Option('--title-words', "index the titles' words too, and ask a phrase as the AND of its words");
const force = () => new Option('--force', 'replace files of your own that are in the folder; never an input');
const tapeFormat = (flags: string, help: string) => new Option(flags, help).choices(TAPE_FORMATS);
const deckFormat = () => new Option('--deck-format <format>', 'read decks as this format').choices(DECK_FORMATS);

/** Adds the flags that end both `run` and `boot`. */
const unattended = (command: Command) =>
  command
    .option('--option <name=choice>', 'a machine option, such as model=160a', collect)
    .option('--patience <millions>', 'instructions with no device moving that mean a loop', wholeNumber(1, 1e6))
    .addOption(punch())
    .addOption(deckFormat())
    .addOption(force())
    .option('--quiet', 'do not show the steps');

const program = new Command('tapeworks')
  .description('Library retrieval systems of 1960-71, on emulators of the computers that ran them.')
  .version(VERSION)
  .exitOverride()
  .showHelpAfterError('"tapeworks --help" shows the usage.')
  .addHelpText('after', '\nExit status: 0 done; 1 an unexpected stop, or a difference; 2 bad input or usage.');

program
  .command('serve')
  .description('serve the console')
  .option(
    '--port <n>',
    'the port; 0 takes any free one (default: 1968, or the next that is free)',
    wholeNumber(0, 65535),
  )
  .option('--host <h>', 'the address to listen on', '127.0.0.1')
  .option('--data <dir>', 'where rooms are kept (default: ~/.tapeworks)')
  .option('--origin <url>', 'the address that visitors use, behind a proxy; repeat for more', collect)
  .action(async (options) => (await import('./commands/serve.ts')).serve(options));

program
  .command('site')
  .description('write the console as static files, which need no server of ours')
  .requiredOption('--out <dir>', 'the folder for the site')
  .addOption(force())
  .action(async (options) => (await import('./commands/site.ts')).site(options));

program
  .command('list')
  .description('list the runs, with their inputs and outputs')
  .option('--json', 'as JSON')
  .action(async (options) => (await import('./commands/list.ts')).list(options));

const run = program
  .command('run')
  .description('work a run book unattended')
  .argument('<name|book.json>', 'a run that "list" shows, or your own book')
  .requiredOption('--out <dir>', 'the folder for the outputs, the inputs and record.json')
  .option('--input <role=file>', 'a tape, deck or source in place of the sample; repeat for more', collect)
  .addOption(collection())
  .addOption(titleWords())
  .option('--ask <question>', 'terms joined by and, or, not, in place of search cards; repeat for more', collect);
unattended(run).action(async (name, options) => (await import('./commands/run.ts')).run(name, options));

const boot = program
  .command('boot')
  .description('load a tape, deck or paper tape on a bare machine, and keep all that it prints or writes')
  .argument('<machine>', 'cdc160a, cdc160g, cdc3150, ibm7090 or univac1')
  .argument('<file>', 'a medium that loads itself')
  .requiredOption('--out <dir>', 'the folder for the outputs, the inputs and record.json')
  .option('--input <device=file>', "another device's tape, cards or typing; repeat for more", collect)
  .option('--from <device>', 'the device to boot from (default: the one that the load key reads)')
  .option('--switch <name=position>', 'a switch of the panel, such as sense3=on; repeat for more', collect)
  .option('--register <name=value>', 'a register, as the panel shows it, such as keys=100017; repeat for more', collect)
  .option('--start <n>', 'press START at the first n halts', wholeNumber(0, 10_000));
unattended(boot).action(async (machine, file, options) =>
  (await import('./commands/boot.ts')).boot(machine, file, options),
);

program
  .command('terms')
  .description('list the terms that a question can use, each with its count of documents')
  .argument('<system>', 'convair, mcoag, detrick, uniterm or shoebox')
  .addOption(collection())
  .addOption(titleWords())
  .option(
    '--input <role=file>',
    'the tapes, packs or cards of a file, in place of the sample; repeat for more',
    collect,
  )
  .action(async (system, options) => (await import('./commands/terms.ts')).terms(system, options));

program
  .command('compare')
  .description('put one question to one collection on all five systems')
  .addOption(collection().makeOptionMandatory())
  .addOption(titleWords())
  .requiredOption('--ask <question>', 'terms joined by and, or, not', collect)
  .requiredOption('--out <dir>', "the folder for compare.csv and each system's run")
  .addOption(force())
  .action(async (options) => (await import('./commands/compare.ts')).compare(options));

program
  .command('replay')
  .description('do a stored run again, and compare every output')
  .argument('<dir|run.zip>')
  .action(async (path) => (await import('./commands/replay.ts')).replay(path));

program
  .command('asm')
  .description("assemble a program onto a medium that the machine's load key reads")
  .argument('<source>')
  .requiredOption('--machine <m>', 'the machine')
  .requiredOption('--out <file>', 'the deck; or, if it is named .tap and the machine loads tapes, the tape')
  .option('--listing <file>', 'the listing and cross-reference')
  .action(async (source, options) => (await import('./commands/asm.ts')).asm(source, options));

program
  .command('synthetic')
  .description("write a made-up file of any size, as a system's own media")
  .argument('<system>')
  .requiredOption('--count <n>', 'how many citations', wholeNumber(1, 1_000_000))
  .option('--seed <n>', 'the same seed gives the same file', wholeNumber(0, 2 ** 31), 1)
  .requiredOption('--out <dir>', 'the folder for the media')
  .addOption(force())
  .action(async (system, options) => (await import('./commands/synthetic.ts')).synthetic(system, options));

program
  .command('pdf')
  .description('set a printout on fan-fold paper')
  .argument('<printout>')
  .argument('<out>')
  .action(async (printout, out) => (await import('./commands/pdf.ts')).pdf(printout, out));

program
  .command('film')
  .description('expose a tape of S-C 4020 orders, a frame of microfilm to a page')
  .argument('<tape>')
  .argument('<out.pdf>')
  .option('--reel <file>', 'the next reel of the same film; repeat for more', collect)
  .addOption(tapeFormat('--from <format>', 'read it as this format'))
  .option('--salvage', 'keep the frames before damage')
  .action(async (file, out, options) => (await import('./commands/film.ts')).film(file, out, options));

const tape = program.command('tape').description('inspect, convert and compare tape images');
tape
  .command('dump')
  .description("show a tape's files and records")
  .argument('<file>')
  .option('--machine <m>', "decode in this machine's characters")
  .option('--system <s>', "lay out this system's records by field")
  .option('--octal', 'show frames in octal')
  .option('--records <n>', 'how many records to show (default: all)', wholeNumber(0, 1e9))
  .addOption(tapeFormat('--from <format>', 'read it as this format'))
  .action(async (file, options) => (await import('./commands/tape.ts')).dump(file, options));
tape
  .command('convert')
  .description('write a tape in another format; put a deck on tape; or punch or print a tape')
  .argument('<file>')
  .argument('<out>')
  .addOption(
    new Option(
      '--to <format>',
      'the new format (default: by the extension, or else simh; .txt is a deck or listing)',
    ).choices([...TAPE_FORMATS, ...OFF_LINE_FORMS]),
  )
  .addOption(tapeFormat('--from <format>', 'read it as this format'))
  .option('--salvage', 'keep the records before damage in the middle of the tape')
  .option('--machine <m>', 'the machine whose cards or printed lines are on the tape', 'ibm7090')
  .option(
    '--record-length <n>',
    "characters to a card on tape (default: the machine's; 84 on the 7090)",
    wholeNumber(1, LONGEST_CARD_RECORD),
  )
  .option('--carriage-control', "print, with each line's first character moving the paper")
  .option('--no-carriage-control', 'print every character')
  .addOption(punch())
  .addOption(deckFormat())
  .action(async (file, out, options) => (await import('./commands/tape.ts')).convert(file, out, options));
tape
  .command('diff')
  .description('find the first difference between two tapes')
  .argument('<one>')
  .argument('<other>')
  .action(async (one, other) => (await import('./commands/tape.ts')).diff(one, other));

program
  .command('deck')
  .description('check card decks')
  .command('check')
  .description('say what cannot be punched, and what the program will object to')
  .argument('<file>')
  .option('--system <s>', 'the system whose cards these are')
  .option('--kind <k>', "which of the system's decks it is")
  .option('--machine <m>', "without a system, check against this machine's keypunch")
  .addOption(punch())
  .addOption(deckFormat())
  .action(async (file, options) => (await import('./commands/deck.ts')).check(file, options));

watchTerminal();

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  else if (error instanceof InputError) {
    console.error(error.message);
    process.exitCode = EXIT.badInput;
  } else throw error;
}
