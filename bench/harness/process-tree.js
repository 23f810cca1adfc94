import { existsSync, readdirSync, readFileSync } from 'node:fs';

export const hasProc = process.platform === 'linux' && existsSync('/proc/self/stat');
export const needsProc = "skipped: it needs Linux's /proc";

/** Linux reports processor time in hundredths of a second, whatever its own clock. */
const tickMs = 10;

/** A process and all its descendants, as they are at each call. Without /proc it is empty. */
export class ProcessTree {
  #pid;

  constructor(pid) {
    this.#pid = pid;
  }

  members() {
    if (!hasProc) return [];
    const all = idsIn('/proc').flatMap((pid) => statusOf(pid) ?? []);
    const found = all.filter(({ pid }) => pid === this.#pid);
    for (const member of found) found.push(...all.filter(({ parent }) => parent === member.pid));
    return found;
  }

  /** Descendants that have ended are counted too. */
  processorMs() {
    return sum(this.members().map(({ ticks }) => ticks)) * tickMs;
  }

  /** Some thread is running, or waiting for its turn to. */
  isRunnable() {
    return this.members().some(({ pid }) =>
      idsIn(`/proc/${pid}/task`).some((thread) => statusOf(`${pid}/task/${thread}`)?.state === 'R'),
    );
  }

  /** In MB of 2^20 bytes. RSS counts a shared page once for each process; PSS shares it out among them. */
  memory() {
    const members = this.members();
    const total = (file, field) =>
      sum(members.map(({ pid }) => Number(field.exec(read(`/proc/${pid}/${file}`))?.[1] ?? 0))) / 1024;
    return { rss: total('status', /^VmRSS:\s+(\d+)/m), pss: total('smaps_rollup', /^Pss:\s+(\d+)/m) || undefined };
  }
}

/** The start time tells a member from a stranger that has since been given its id. */
export function isAlive({ pid, startedAt }) {
  const now = statusOf(pid);
  return now?.startedAt === startedAt && now.state !== 'Z';
}

function statusOf(pid) {
  const text = read(`/proc/${pid}/stat`);
  if (!text) return undefined;
  const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
  const ticks = sum(fields.slice(11, 15).map(Number));
  return { pid, state: fields[0], parent: Number(fields[1]), ticks, startedAt: fields[19] };
}

function idsIn(folder) {
  try {
    return readdirSync(folder).map(Number).filter(Number.isInteger);
  } catch {
    return [];
  }
}

/** A process may end at any moment. */
function read(file) {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

function sum(numbers) {
  return numbers.reduce((total, each) => total + each, 0);
}
