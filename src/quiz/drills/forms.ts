import type { Option, Question } from '../../pack/model.ts';
import { type Dialect, narrowestFor, type Use } from './dialect.ts';
import type { Listing } from './listing.ts';
import type { Vocabulary } from './vocabularies.ts';

export type Wording = Pick<Question, 'prompt' | 'files' | 'options' | 'explanation'>;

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
        : wrong(`${line.verdict}. ${this.#whatItTakes(use)}`, line.misconception)),
      claim: refused ? { rejects: [line.place] } : { compiles: true },
    });
    return {
      prompt: 'Does this compile?',
      files: listing.sources(),
      options: [option(`Yes, ${line.name} is allowed`, false), option(`No, ${line.name} is refused`, true)],
      explanation: line.statement,
    };
  }

  whichAreRefused(pair: readonly [U, U]): Wording {
    const listing = this.#dialect.write(pair, this.#words);
    const lines = listing.uses().map((use) => this.#read(listing, use));
    const option = (text: string, chosen: typeof lines): Option => {
      const [missed, alsoMissed] = lines.filter((line) => chosen.includes(line) !== line.refused);
      const claim = chosen.length > 0 ? { rejects: chosen.map(({ place }) => place) } : { compiles: true };
      if (!missed) return { text, correct: true, why: lines.map(({ ruling }) => ruling).join(' '), claim };
      const why = alsoMissed ? `${missed.verdict}, and ${alsoMissed.verdict}.` : missed.ruling;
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
      explanation: [...new Set(lines.map(({ statement }) => statement))].join('\n\n'),
    };
  }

  /**
   * The intruder stands one step further out than the caller, so that a claim can tell "enough" from "too wide".
   * Nothing is wider than public, but its questions have an intruder too, or the form would give them away.
   */
  narrowestModifier(caller: U, intruder: U): Wording {
    const listing = this.#dialect.write([caller, intruder], this.#words, BLANK);
    const answer = this.#read(listing, caller);
    const outsider = this.#read(listing, intruder);
    const options = this.#dialect.ladder.map(({ modifier, keyword, title }): Option => {
      const text = keyword ? `\`${keyword}\`` : `No modifier (${title})`;
      const claim = { fill: keyword, ...(outsider.refused ? { rejects: [outsider.place] } : { compiles: true }) };
      const filled = this.#read(listing, caller, modifier);
      if (filled.refused) return { text, ...wrong(`Too narrow. ${filled.ruling}`, filled.misconception), claim };
      if (modifier !== caller.modifier) {
        // Passing over a modifier that would do shows a belief that it would not.
        const why = `Wider than ${answer.name} needs, and it lets ${outsider.name} in too.`;
        return { text, ...wrong(why, answer.misconception), claim };
      }
      const rest = outsider.refused ? `${outsider.name} is kept out.` : 'Nothing narrower will do.';
      return { text, correct: true, why: `${answer.ruling} ${rest}`, claim };
    });
    const narrower = this.#dialect.ladder.findLast(({ modifier }) => this.#read(listing, caller, modifier).refused);
    const deciding = narrower && !outsider.refused ? this.#read(listing, caller, narrower.modifier) : answer;
    return {
      prompt: `What is the narrowest modifier for \`${BLANK}\` that lets ${answer.name} compile? Other lines need not.`,
      files: listing.sources(),
      options,
      explanation: deciding.statement,
    };
  }

  /** All that can be said of one line, were its member to have this modifier. */
  #read(listing: Listing<U>, use: U, modifier: U['modifier'] = use.modifier) {
    const rule = this.#dialect.rule({ ...use, modifier });
    const place = listing.placeOf(use);
    const name = `\`${place.slice(place.lastIndexOf('/') + 1)}\``;
    const refused = rule.verdict === 'refused';
    const verdict = `${name} ${refused ? 'is refused' : 'compiles'}`;
    const ruling = `${verdict}: ${rule.reason(this.#dialect.nouns({ ...use, modifier }, this.#words))}.`;
    return { place, name, refused, verdict, ruling, statement: rule.statement, misconception: rule.misconception };
  }

  #whatItTakes(use: U): string {
    const { member } = this.#dialect.nouns(use, this.#words);
    const needed = narrowestFor(this.#dialect, use);
    if (!needed) return `No modifier on ${member} could change that.`;
    if (this.#dialect.rule(use).verdict === 'refused') return `It would compile if ${member} were ${needed.title}.`;
    return needed.modifier === use.modifier
      ? `For that line, ${needed.title} is just wide enough.`
      : `It would even if ${member} were ${needed.title}.`;
  }
}

function wrong(why: string, misconception: string | undefined): Pick<Option, 'why' | 'misconception'> {
  return misconception ? { why, misconception } : { why };
}
