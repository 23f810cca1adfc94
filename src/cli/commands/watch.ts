import { type Judgement, KataSession, type LiveEvent, unjudged } from '../../kata/index.ts';
import { Ending } from '../../platform/signals.ts';
import { describeFailure, exitCodes, UserError } from '../../platform/user-error.ts';
import { hasTerminal } from '../ask.ts';
import { note, say, sayJson } from '../output.ts';
import { withServices } from '../services.ts';
import { type KataOptions, withKata } from '../with-kata.ts';

interface Options extends KataOptions {
  readonly json?: boolean;
  readonly plain?: boolean;
}

export function run(id: string, options: Options): Promise<void> {
  if (options.json || options.plain || !hasTerminal()) {
    return withKata(id, options, (session, command) => watchInLines(session, command, options));
  }
  return withServices(options, async (services) => {
    const session = new KataSession(services.catalog.kata(id), services, options.dir);
    // The engine starts while the screens load. With no toolchain there is nothing to watch, so that ends the command.
    const toolchain = session.requireToolchain().then(
      () => undefined,
      (error: unknown) => error,
    );
    const [{ runTui }, { openKata }] = await Promise.all([
      import('../../ui/index.ts'),
      import('../../ui/screens/open.ts'),
    ]);
    await runTui(services, services.notices, (host) => {
      void toolchain.then((error) => error && host.fail(error));
      return openKata(host, session);
    });
  });
}

async function watchInLines(session: KataSession, command: (name: string) => string, { json }: Options): Promise<void> {
  const plain = json ? undefined : await import('../plain/verdict.ts');
  const print = (judgement: Judgement): void => {
    if (plain) {
      say('─'.repeat(40));
      plain.showVerdict(session, judgement, command('hint'));
    } else sayJson(judgement.verdict, 'one-line');
  };
  const ending = new Ending();
  const onEvent = (event: LiveEvent<Judgement>): void => {
    const cannotJudge = (why: string): void => print({ verdict: unjudged(session.kata.id, why), sources: {} });
    if (event.kind === 'result') print(event.result);
    if (event.kind === 'missing') {
      cannotJudge(`Your files in ${session.workspace.folder} are gone. For the starter, run: ${command('start')}`);
    }
    if (event.kind !== 'trouble') return;
    if (event.error instanceof UserError && event.error.exitCode === exitCodes.missingToolchain)
      ending.end(event.error);
    else cannotJudge(describeFailure(event.error));
  };
  const live = session.watch(onEvent);
  if (!json) note(`Watching ${session.workspace.folder}. Its README.md has the task. Ctrl-C stops.`);
  await ending.wait().finally(() => live.close());
}
