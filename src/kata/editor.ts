import { existsSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import spawn from 'cross-spawn';
import { UserError } from '../platform/user-error.ts';

export interface EditorLaunch {
  readonly name: string;
  /** It draws in this terminal, so the screen must be handed over until `open` resolves. */
  readonly needsTerminal: boolean;
  open(): Promise<void>;
}

type Addressing = (file: string, line: number) => string[];

const windowed: readonly (readonly [RegExp, Addressing])[] = [
  [/^(code|code-insiders|codium|cursor)$/, (file, line) => ['--goto', `${file}:${line}`]],
  [/^(idea|webstorm)(64)?$|^(kate|mate)$/, (file, line) => ['--line', String(line), file]],
  [/^(subl|zed)$/, (file, line) => [`${file}:${line}`]],
  [/^(gedit|gvim|mvim)$/, (file, line) => [`+${line}`, file]],
  [/^notepad\+\+$/, (file, line) => [`-n${line}`, file]],
  [/^(notepad|open|xdg-open)$/, (file) => [file]],
];
const plusLine: Addressing = (file, line) => [`+${line}`, file];
const helix: Addressing = (file, line) => [`${file}:${line}`];

/** `VISUAL`, then `EDITOR`, then the first common editor on the path. */
export function editorAt(file: string, line: number): EditorLaunch {
  const [command, ...own] = chosenEditor();
  if (!command) {
    throw new UserError('No editor was found.', `Open ${file} yourself, or set EDITOR to your editor's command.`);
  }
  const name = basename(command).replace(/\.(exe|cmd|bat|sh)$/i, '');
  const window = windowed.find(([pattern]) => pattern.test(name.toLowerCase()));
  const words = [...own, ...(window?.[1] ?? (name === 'hx' ? helix : plusLine))(file, line)];
  const open = (): Promise<void> =>
    new Promise((resolve, reject) => {
      // Windows ends attached children with their parent. A detached script, though, would open a console window.
      const detached = process.platform !== 'win32' || !/\.(cmd|bat)$/i.test(onPath(command) ?? command);
      const child = spawn(command, words, window ? { stdio: 'ignore', detached } : { stdio: 'inherit' });
      child.on('error', () => {
        reject(new UserError(`The editor "${command}" did not start.`, 'Check what VISUAL and EDITOR are set to.'));
      });
      child.on(window ? 'spawn' : 'exit', () => resolve());
      if (window) child.unref();
    });
  return { name, needsTerminal: !window, open };
}

function chosenEditor(): string[] {
  const setting = process.env.VISUAL?.trim() || process.env.EDITOR?.trim();
  if (setting && existsSync(setting)) return [setting];
  if (setting) return [...setting.matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g)].map((word) => word[1] ?? word[2] ?? word[0]);
  return ['code', 'idea', 'idea64', 'subl', 'nano', 'notepad', 'vim', 'vi'].filter(onPath).slice(0, 1);
}

function onPath(name: string): string | undefined {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders
    .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
    .find((path) => existsSync(path));
}
