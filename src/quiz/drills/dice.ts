import { createHash } from 'node:crypto';
import { unsafeUniformIntDistribution } from 'pure-rand/distribution/UnsafeUniformIntDistribution';
import { xoroshiro128plus } from 'pure-rand/generator/XoroShiro';

const STEPS = 2 ** 30;

/** Seeded chance, the same on every machine. */
export class Dice {
  readonly #generator;

  constructor(seed: string) {
    // Hashing spreads seeds that look alike, such as "week1" and "week2", over the generator's whole state.
    const digest = createHash('sha256').update(seed.normalize()).digest();
    this.#generator = xoroshiro128plus.fromState([0, 4, 8, 12].map((offset) => digest.readInt32BE(offset)));
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return unsafeUniformIntDistribution(0, limit - 1, this.#generator);
  }

  /** Each item's chance is in proportion to its weight, which is asked for once. */
  pick<T>(items: readonly T[], weight: (item: T) => number = () => 1): T {
    const entries = items.map((item) => ({ item, share: weight(item) }));
    if (entries.some(({ share }) => !Number.isFinite(share) || share < 0)) {
      throw new RangeError('A weight must be a finite number, 0 or more.');
    }
    const candidates = entries.filter(({ share }) => share > 0);
    let left = (this.below(STEPS) / STEPS) * candidates.reduce((sum, { share }) => sum + share, 0);
    for (const [index, { item, share }] of candidates.entries()) {
      left -= share;
      if (left < 0 || index === candidates.length - 1) return item;
    }
    throw new RangeError('At least one weight must be above 0.');
  }

  shuffle<T>(items: readonly T[]): T[] {
    const shuffled: T[] = [];
    for (const item of items) shuffled.splice(this.below(shuffled.length + 1), 0, item);
    return shuffled;
  }
}
