import { KataSession } from '../kata/index.ts';
import type { GlobalOptions } from './open-catalog.ts';
import { type Services, withServices } from './services.ts';

export interface KataOptions extends GlobalOptions {
  readonly dir?: string;
}

/** `command` spells out another command for the same kata, as the learner would have to type it. */
export function withKata(
  id: string,
  options: KataOptions,
  work: (session: KataSession, command: (name: string) => string, services: Services) => unknown,
): Promise<void> {
  return withServices(options, (services) => {
    const kata = services.catalog.kata(id);
    const command = (name: string): string => commandLine([name, services.catalog.shortId(kata)], options);
    return work(new KataSession(kata, services, options.dir), command, services);
  });
}

export function commandLine(words: readonly string[], { pack = [], dir }: KataOptions): string {
  const all = [...words, ...pack.flatMap((folder) => ['--pack', folder]), ...(dir ? ['--dir', dir] : [])];
  return ['encap-kata', ...all.map((word) => (/[\s&()]/.test(word) ? `"${word}"` : word))].join(' ');
}
