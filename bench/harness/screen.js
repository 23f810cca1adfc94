import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { environment, Program } from './program.js';

const size = { cols: 80, rows: 24 };

/** A Node program in a pseudo-terminal. `text` is the last whole frame, as a terminal would show it. */
export class Screen extends Program {
  #child;
  #text = '';

  constructor({ args, cwd, env }) {
    const child = pty.spawn(process.execPath, args, { ...size, name: 'xterm-256color', cwd, env: environment(env) });
    super(child.pid);
    this.#child = child;
    const terminal = new xterm.Terminal({ ...size, allowProposedApi: true });
    child.onData((data) => {
      // The time is taken first, as emulating the terminal is no part of the program's cost.
      const arrivedAt = performance.now();
      terminal.write(data, () => {
        if (terminal.modes.synchronizedOutputMode) return;
        const { active } = terminal.buffer;
        const line = (_, row) => active.getLine(active.baseY + row).translateToString(true);
        this.#text = Array.from({ length: size.rows }, line).join('\n');
        this.reportOutput(arrivedAt);
      });
    });
    child.onExit(({ exitCode }) => terminal.write('', () => this.reportEnd(exitCode)));
  }

  get text() {
    return this.#text;
  }

  press(keys) {
    this.#child.write(keys);
  }
}

/** The time from starting a program until its screen satisfies `test`. */
export async function timeToScreen(launch, test, what) {
  const started = performance.now();
  const screen = new Screen(launch);
  const shownAt = await screen.shows(test, what);
  await screen.stop();
  return shownAt - started;
}
