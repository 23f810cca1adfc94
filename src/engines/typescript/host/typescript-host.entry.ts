import { setFlagsFromString } from 'node:v8';
import { errorMessage } from '../../../platform/user-error.ts';
import type { Call, Reply, Request } from '../protocol.ts';
import { Host } from './host.ts';

// This thread's heap is sized by now. While any V8 flag is set, every new thread recompiles Node's own modules.
for (const flag of process.execArgv) {
  if (/^--max-\w+-space-size=/.test(flag)) setFlagsFromString(flag.replace(/=.*/, '=0'));
}

const host = new Host();
let current = new AbortController();

function reply(message: Reply): void {
  if (process.connected) process.send?.(message, () => {});
}

async function serve(call: Call): Promise<void> {
  current = new AbortController();
  try {
    const answer = await host.serve(call, {
      signal: current.signal,
      leaveWill: (will) => reply({ kind: 'will', answer: will }),
    });
    reply({ kind: 'answer', answer, spent: host.spent });
  } catch (error) {
    reply({ kind: 'failure', message: errorMessage(error), spent: host.spent });
  }
  if (!host.spent) await host.prepare();
}

/** `process.exit` would wait for every thread, and a runaway one may never stop. */
function leave(): void {
  process.emit('exit', 0);
  process.kill(process.pid, 'SIGKILL');
}

process.on('message', (request: Request) => (request.kind === 'abort' ? current.abort() : serve(request)));
// The channel closes however the parent ends, even by SIGKILL.
for (const event of ['disconnect', 'SIGINT', 'SIGTERM', 'SIGHUP']) process.on(event, leave);
if (!process.connected) leave();
