import spawn from 'cross-spawn';
import { environment, Program } from './program.js';

/** A program whose output goes to pipes. `text` is its stdout since the last `forget`. */
export class Piped extends Program {
  #text = '';
  #errors = '';

  constructor({ command = process.execPath, args, cwd, env }) {
    const child = spawn(command, args, { cwd, env: environment(env), stdio: 'pipe' });
    super(child.pid);
    child.stdout.setEncoding('utf8').on('data', (chunk) => {
      this.#text += chunk;
      this.reportOutput(performance.now());
    });
    child.stderr.setEncoding('utf8').on('data', (chunk) => {
      this.#errors += chunk;
    });
    child.on('error', (error) => this.reportEnd(error.message));
    child.on('close', (code, signal) => this.reportEnd(code ?? signal));
  }

  get text() {
    return this.#text;
  }

  get errors() {
    return this.#errors;
  }

  forget() {
    this.#text = '';
  }
}

/** Runs a program to its end, and times it. Any status but those `allowed` is an error. */
export async function run(launch, allowed = [0]) {
  const started = performance.now();
  const program = new Piped(launch);
  const status = await program.ended;
  const ms = performance.now() - started;
  if (allowed.includes(status)) return { ms, status, text: program.text };
  const words = [launch.command ?? 'node', ...launch.args].join(' ');
  throw new Error(`A command ended with status ${status}.\n${words}\n${program.errors}${program.text}`);
}
