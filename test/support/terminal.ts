import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { expect, onTestFinished } from 'vitest';
import { bin } from './sandbox.ts';

/** The built program in a real pseudo-terminal, whose screen a terminal emulator keeps. */
export function inTerminal(box, words, { cols = 80, rows = 24, env = {} } = {}) {
  const emulator = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  const { NO_COLOR: _, FORCE_COLOR: __, ...inherited } = box.env;
  const child = pty.spawn(process.execPath, [bin, ...words], {
    cols,
    rows,
    cwd: box.root,
    env: { ...inherited, TERM: 'xterm-256color', ...env },
  });
  const terminal = {
    pid: child.pid,
    raw: '',
    ended: new Promise((resolve) => child.onExit(({ exitCode }) => emulator.write('', () => resolve(exitCode)))),
    type: (keys) => child.write(keys),
    signal: (name) => child.kill(name),
    close: () => child.destroy(),
    buffer: () => emulator.buffer.active,
    screen() {
      const { active } = emulator.buffer;
      const line = (row) => active.getLine(active.viewportY + row)?.translateToString(true) ?? '';
      return Array.from({ length: emulator.rows }, (_, row) => line(row)).join('\n');
    },
    shows: (text) => expect.poll(terminal.screen).toMatch(text),
    async press(keys, expected) {
      child.write(keys);
      await terminal.shows(expected);
    },
    resize(newCols, newRows) {
      emulator.resize(newCols, newRows);
      child.resize(newCols, newRows);
    },
  };
  child.onData((data) => {
    terminal.raw += data;
    emulator.write(data);
  });
  let over = false;
  terminal.ended.then(() => {
    over = true;
  });
  onTestFinished(async () => {
    if (!over) child.kill();
    await terminal.ended;
  });
  return terminal;
}
