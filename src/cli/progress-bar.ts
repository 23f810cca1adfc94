import { inert } from '../platform/inert-text.ts';

const cells = 20;

/** On stderr: one line that redraws in a terminal, and a line for each tenth of the way in a log. */
export function showProgress(done: number, total: number, label: string): void {
  const full = Math.floor((cells * done) / total);
  const line = `${'█'.repeat(full)}${'░'.repeat(cells - full)} ${done}/${total} ${inert(label).replaceAll('\n', ' ')}`;
  if (process.stderr.isTTY) {
    // Wrapping is switched off while the line is written, so a long label cannot scroll the screen.
    process.stderr.write(done === total ? '\r\u001b[K' : `\r\u001b[K\u001b[?7l${line}\u001b[?7h`);
  } else if (Math.floor((10 * done) / total) > Math.floor((10 * (done - 1)) / total)) {
    process.stderr.write(`${line}\n`);
  }
}
