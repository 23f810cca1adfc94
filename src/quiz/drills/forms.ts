import type { Option, Question } from '../../pack/model.ts';
import { type Dialect, narrowestFor, type Use } from './dialect.ts';
import type { Listing } from './listing.ts';
import { code } from './spelling.ts';
import type { Vocabulary } from './vocabularies.ts';

export type Wording = Pick<Question, 'prompt' | 'files' | 'options' | 'explanation'>;

/** All that can be said of one line. But for `place`, the text is Markdown. */
interface Reading {
  readonly place: string;
  readonly name: string;
  readonly refused: boolean;
  readonly verdict: string;
  readonly reason: string;
  /** The verdict with its reason, as a sentence. */
  readonly ruling: string;
  readonly statement: string;
  readonly misconception: string | undefined;
}

const BLANK = '___';

/** Words each form of question, in one vocabulary. */
export class Forms<U extends Use, Nouns> {
  readonly #dialect: Dialect<U, Nouns>;
  readonly #words: Vocabulary;

  constructor(dialect: Dialect<U, Nouns>, words: Vocabulary) {
    this.#dialect = dialect;
    this.#words = words;
  }

  doesItCompile(use: U): Wording {
    const listing = this.#dialect.write([use], this.#words);
    const line = this.#read(listing, use);
    const option = (text: string, refused: boolean): Option => ({
      text,
      ...(refused === line.refused
        ? { correct: true, why: line.ruling }
        : wrong(this.#whatItTakes(use, line), line.misconception)),
      claim: refused ? { rejects: [line.place] } : { compiles: true },
    });
    return {
      prompt: 'Does this compile?',
      files: listing.sources(),
      options: [option(`Yes, ${line.name} is allowed`, false), option(`No, ${line.name} is refused`, true)],
      explanation: line.statement,
    };
  }

  /** `subject` is the one of the pair that the drill is about. */
  whichAreRefused(pair: readonly [U, U], subject: U): Wording {
    const listing = this.#dialect.write(pair, this.#words);
    const lines = listing.uses().map((use) => this.#read(listing, use));
    const option = (text: string, chosen: readonly Reading[]): Option => {
      const [missed, alsoMissed] = lines.filter((line) => chosen.includes(line) !== line.refused);
      const claim = chosen.length > 0 ? { rejects: chosen.map(({ place }) => place) } : { compiles: true };
      if (!missed) return { text, correct: true, why: rulingOnAll(lines), claim };
      const why = alsoMissed ? `${verdictOnBoth(missed, alsoMissed)}.` : missed.ruling;
      return { text, ...wrong(why, missed.misconception ?? alsoMissed?.misconception), claim };
    };
    return {
      prompt: 'Which lines does the compiler refuse?',
      files: listing.sources(),
      options: [
        option('None: it all compiles', []),
        ...lines.map((line) => option(`Only ${line.name}`, [line])),
        option(lines.map(({ name }) => name).join(' and '), lines),
      ],
      explanation: [...new Set([this.#read(listing, subject), ...lines].map(({ statement }) => statement))].join(
        '\n\n',
      ),
    };
  }

  /**
   * The intruder stands one step further out than the caller, so that a claim can tell "enough" from "too wide".
   * Nothing is wider than public, but its questions have an intruder too, or the form would give them away.
   */
  narrowestModifier(caller: U, intruder: U, subject: U): Wording {
    const listing = this.#dialect.write([caller, intruder], this.#words, BLANK);
    const answer = this.#read(listing, caller);
    const outsider = this.#read(listing, intruder);
    const { ladder } = this.#dialect;
    const options = ladder.map(({ modifier, keyword, title }, index): Option => {
      const text = keyword ? code(keyword) : `No modifier (${title})`;
      const claim = { fill: keyword, ...(outsider.refused ? { rejects: [outsider.place] } : { compiles: true }) };
      const filled = this.#read(listing, caller, modifier);
      if (filled.refused) return { text, ...wrong(`Too narrow. ${filled.ruling}`, filled.misconception), claim };
      if (modifier !== caller.modifier) {
        const why = `Wider than ${answer.name} needs, and it lets ${outsider.name} in too.`;
        // Going just one step too far suggests a belief that the answer would be refused. Further is a guess.
        const isNext = ladder[index - 1]?.modifier === caller.modifier;
        return { text, ...wrong(why, isNext ? answer.misconception : undefined), claim };
      }
      const rest = outsider.refused ? `${outsider.name} is kept out.` : 'Nothing narrower will do.';
      return { text, correct: true, why: `${answer.ruling} ${rest}`, claim };
    });
    return {
      prompt: `What is the narrowest modifier for \`${BLANK}\` that lets ${answer.name} compile? Other lines need not.`,
      files: listing.sources(),
      options,
      explanation: this.#dialect.rule(subject).statement,
    };
  }

  /** One line, were its member to have this modifier. */
  #read(listing: Listing<U>, use: U, modifier: U['modifier'] = use.modifier): Reading {
    const rule = this.#dialect.rule({ ...use, modifier });
    const place = listing.placeOf(use);
    const name = code(place.slice(place.lastIndexOf('/') + 1));
    const refused = rule.verdict === 'refused';
    const verdict = `${name} ${refused ? 'is refused' : 'compiles'}`;
    const reason = rule.reason(this.#dialect.nouns({ ...use, modifier }, this.#words));
    const { statement, misconception } = rule;
    return { place, name, refused, verdict, reason, ruling: `${verdict}: ${reason}.`, statement, misconception };
  }

  /** Where the line's verdict would change, which adds to the ruling that the right option gives. */
  #whatItTakes(use: U, { verdict, refused }: Reading): string {
    const { member } = this.#dialect.nouns(use, this.#words);
    const needed = narrowestFor(this.#dialect, use);
    if (!needed) return `${verdict}, and no modifier on ${member} could change that.`;
    if (!this.#dialect.ladder.some(({ modifier }) => modifier === use.modifier)) {
      // TypeScript's `#` is part of the name, so the member cannot be said to be anything else.
      const means = `an ordinary ${needed.title} member`;
      return refused ? `${verdict}. It would take ${means} to let it in.` : `${verdict}, as it would with ${means}.`;
    }
    if (refused) return `${verdict}. It would compile if ${member} were ${needed.title}.`;
    return needed.modifier === use.modifier
      ? `${verdict}. For that line, ${needed.title} is wide enough.`
      : `${verdict}, and would do so even if ${member} were ${needed.title}.`;
  }
}

function verdictOnBoth(one: Reading, other: Reading): string {
  if (one.refused !== other.refused) return `${one.verdict}, and ${other.verdict}`;
  return one.refused ? 'Both lines are refused' : 'Both lines compile';
}

function rulingOnAll(lines: readonly Reading[]): string {
  const [one, other] = lines;
  if (one && other && one.reason === other.reason) return `${verdictOnBoth(one, other)}: ${one.reason}.`;
  return lines.map(({ ruling }) => ruling).join(' ');
}

function wrong(why: string, misconception: string | undefined): Pick<Option, 'why' | 'misconception'> {
  return misconception ? { why, misconception } : { why };
}
