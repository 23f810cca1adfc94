import { Ending } from '../platform/signals.ts';
import type { Host, Screen, Services } from './screen.ts';
import { Shell } from './shell.ts';
import { Terminal } from './terminal.tsx';

export type { Host, Screen, Services };

export interface Notices {
  /** Hands over those so far and each later one, until the returned function is called. */
  divert(listener: (notice: string) => void): () => void;
}

/** Runs the TUI from the screen that `first` makes, until the learner leaves it or a signal comes. */
export async function runTui(
  services: Services,
  notices: Notices,
  first: (host: Host) => Screen | Promise<Screen>,
): Promise<void> {
  const ending = new Ending((signal) => signal !== 'SIGINT' || !terminal.isLent);
  const terminal: Terminal = new Terminal((event) => {
    if (event.kind === 'interrupt') ending.end();
    else if (event.kind === 'key')
      void started.then(
        () => shell.press(event.key),
        () => {},
      );
    else shell.redraw();
  });
  const shell = new Shell(services, {
    size: () => terminal.size(),
    draw: (frame) => terminal.draw(frame),
    lend: (work) => terminal.lend(work),
    quit: (error) => ending.end(error),
  });
  const restore = notices.divert((notice) => shell.tell(notice));
  const started = (async () => shell.push(await first(shell)))();
  try {
    await started;
    shell.redraw();
    await ending.wait();
  } finally {
    shell.close();
    terminal.release();
    restore();
  }
}
