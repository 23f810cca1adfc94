import { median, percentile95 } from '../harness/sampling.js';
import { ratioOf } from './bars.js';

const columns = ['measure', 'median', 'p95', 'n', 'beside', 'median', 'p95', 'n', 'ratio', 'target', 'goal'];

/**
 * A row has a `measure`, and either says why it is `absent` or has a `unit` and the samples that are `ours`. It may
 * name what it stands `beside`, with those samples as `baseline`, and have a `target` and a `goal`.
 */
export function table(rows) {
  const line = (cells) => `| ${columns.map((_, index) => cells[index] ?? '').join(' | ')} |`;
  const legend = "The ratio is our median over the baseline's. n counts samples; of fewer than 20, p95 is the worst.";
  return [...[columns, columns.map(() => '---'), ...rows.map(cellsOf)].map(line), '', legend].join('\n');
}

function cellsOf(row) {
  const { measure, absent, unit, ours, beside, baseline, target, goal } = row;
  if (absent) return [`${measure} (${absent.replaceAll('|', '\\|')})`];
  const judged = (bar) => bar && `${bar.text}: ${bar.isMet(row) ? 'met' : '**missed**'}`;
  const ratio = baseline && ratioText(ratioOf(row));
  return [measure, ...summary(ours, unit), beside, ...summary(baseline, unit), ratio, judged(target), judged(goal)];
}

function summary(samples, unit) {
  if (!samples) return ['', '', ''];
  const spread = samples.length > 1 ? amount(percentile95(samples), unit) : '';
  return [amount(median(samples), unit), spread, samples.length];
}

function amount(value, unit) {
  const digits = value < 100 ? 1 : 0;
  return `${value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits })} ${unit}`;
}

function ratioText(ratio) {
  return ratio <= 0.5 ? `${ratio.toFixed(3)} (1/${(1 / ratio).toFixed(1)})` : ratio.toFixed(2);
}
