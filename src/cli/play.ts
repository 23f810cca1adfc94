import type { Step } from '../progress/index.ts';
import type { Round } from '../quiz/index.ts';
import type { Notices } from '../ui/index.ts';
import { hasTerminal } from './ask.ts';
import type { GlobalOptions } from './open-catalog.ts';
import type { Services } from './services.ts';

export interface PlayOptions extends GlobalOptions {
  readonly plain?: boolean;
}

export function wantsTui({ plain }: PlayOptions): boolean {
  return !plain && hasTerminal();
}

/** Plays a round on the screen, or in lines. `step` is where it stands on the path, if it does. */
export async function play(
  round: Round,
  services: Services & { readonly notices: Notices },
  options: PlayOptions,
  step?: Step,
): Promise<void> {
  if (!wantsTui(options)) return (await import('./plain/round.ts')).playInLines(round, services);
  const [{ runTui }, { openRound }] = await Promise.all([import('../ui/index.ts'), import('../ui/screens/open.ts')]);
  return runTui(services, services.notices, (host) => openRound(host, round, step));
}
