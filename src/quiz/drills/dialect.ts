import type { Listing } from './listing.ts';
import type { Vocabulary } from './vocabularies.ts';

/** One line of code that reaches for a member, described without its nouns. Each language adds what it needs. */
export interface Use {
  readonly modifier: string;
  /** What sort of member it is, such as a field or a constructor. */
  readonly shape: string;
}

/** A rule of the language, and what it makes of the uses that it decides. */
export interface Rule<Nouns> {
  readonly verdict: 'allowed' | 'refused';
  /** The rule in general, under its name. */
  readonly statement: string;
  /** The rule as it bears on one line. It finishes "That line compiles: …" or "That line is refused: …". */
  reason(nouns: Nouns): string;
  /** What someone who expects the other verdict probably believes: an id from `pack.yaml`. */
  readonly misconception?: string;
}

export interface Rung<U extends Use> {
  readonly modifier: U['modifier'];
  readonly title: string;
  /** What is written in the code. */
  readonly keyword: string;
}

/** All that the forms of question need to know about a language. */
export interface Dialect<U extends Use, Nouns> {
  /** The modifiers that can fill a blank, from narrowest to widest. */
  readonly ladder: readonly Rung<U>[];
  /** Every use that a drill can be about. Of those of one kind, the plainest comes first. */
  uses(): readonly U[];
  location(use: U): string;
  rule(use: U): Rule<Nouns>;
  nouns(use: U, words: Vocabulary): Nouns & { readonly member: string };
  /** Whether the use needs no class beyond its own and the member's, so leaves room on the screen for another. */
  isPlain(use: U): boolean;
  /** Whether the two are different ways to the same member from the same place. */
  areTwins(one: U, other: U): boolean;
  /** Uses of a second member whose verdicts are the easiest there are, so that a miss is still about `use`. */
  controls(use: U): readonly U[];
  /** Plain uses of the same member, from other classes. */
  rivals(use: U): readonly U[];
  /** Whether these make a program in which nothing else can be refused. */
  fit(uses: readonly U[]): boolean;
  /** With a `blank`, that stands in place of the modifier. */
  write(uses: readonly U[], words: Vocabulary, blank?: string): Listing<U>;
}

/** The narrowest modifier under which the use compiles, if there is one. */
export function narrowestFor<U extends Use, Nouns>(dialect: Dialect<U, Nouns>, use: U): Rung<U> | undefined {
  return dialect.ladder.find(({ modifier }) => dialect.rule({ ...use, modifier }).verdict === 'allowed');
}
