import { type RandomGenerator, unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand';
import type { Option, Question } from '../pack/index.ts';
import type { Ask } from './ask.ts';

export function freshSeed(): string {
  return Math.random().toString(36).slice(2, 10);
}

/** The same seed gives the same orders. */
export class Shuffler {
  readonly #random: RandomGenerator;

  constructor(seed: string = freshSeed()) {
    this.#random = xoroshiro128plus([...seed].reduce((hash, each) => Math.imul(hash, 31) + each.charCodeAt(0), 7) | 0);
    // Near seeds give near first values.
    this.#random.unsafeJump?.();
  }

  shuffled<T>(items: readonly T[]): T[] {
    return items
      .map((item) => ({ item, rank: unsafeUniformIntDistribution(0, 2 ** 30, this.#random) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  }

  /** An option such as "none of the above" makes sense only at the end, so it stays there. */
  ask(item: string, question: Question): Ask {
    const staysLast = ({ text }: Option): boolean => /^(all|none|both|neither) of the above\b/i.test(text);
    const { options } = question;
    const mixed = [...this.shuffled(options.filter((each) => !staysLast(each))), ...options.filter(staysLast)];
    return { item, question: { ...question, options: mixed } };
  }
}
