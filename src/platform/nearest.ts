import { distance } from 'fastest-levenshtein';

/** The candidate that `typed` is most likely a slip for. */
export function nearest(typed: string, candidates: readonly string[]): string | undefined {
  const word = typed.toLowerCase().slice(0, 200);
  const cost = (candidate: string): number => {
    const other = candidate.toLowerCase();
    const edits = distance(word, other);
    return word.length > 2 && other.includes(word) ? Math.min(edits, 1.5) : edits;
  };
  return candidates.toSorted((a, b) => cost(a) - cost(b))[0];
}
