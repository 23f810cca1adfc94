/**
 * Takes one sample of each contender in turn, so that a slow spell of the machine falls on all alike. Who goes first
 * rotates. One more round comes before, and is thrown away: it fills the disk cache. A sample may be a list.
 */
export async function interleave(rounds, contenders) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const turn of names.keys()) {
      const name = names[(round + turn) % names.length];
      const sample = await contenders[name]();
      if (round > 0) samples[name].push(...[sample].flat());
    }
  }
  return samples;
}

export async function repeat(times, take) {
  const samples = [];
  for (let index = 0; index < times; index++) samples.push(await take(index));
  return samples;
}

export function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** By nearest rank, so of fewer than 20 samples it is the worst. */
export function percentile95(samples) {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * 0.95) - 1];
}
