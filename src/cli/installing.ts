import type { Consent, Installation } from '../pack/install/index.ts';
import { count } from '../platform/english.ts';
import { UserError } from '../platform/user-error.ts';
import { confirm, hasTerminal } from './ask.ts';
import { note } from './output.ts';

export interface ConsentOptions {
  readonly yes?: boolean;
}

export function consentOf({ yes }: ConsentOptions): Consent {
  return async (pack, source) => {
    note(`${pack.title} (${pack.name} ${pack.version}), from ${source}`);
    note("A pack's tests are code. They run on this computer, with your rights.");
    if (yes) return;
    if (!hasTerminal()) {
      throw new UserError(
        'Nothing was installed: there is no terminal to ask in.',
        'If you trust its author, add --yes.',
      );
    }
    if (await confirm('Do you trust its author?')) return;
    throw new UserError('Nothing was installed.', 'Run the command again if you change your mind.');
  };
}

export function describeInstallation(installation: Installation): string {
  const { name, version, katas, quizzes } = installation.pack;
  const contents = describeContents(katas.length, quizzes.length);
  switch (installation.change) {
    case 'added':
      return `Added ${name} ${version}: ${contents}. Run encap-kata to start.`;
    case 'none':
      return `${name} ${version} is up to date.`;
    case 'updated': {
      const { oldVersion = version } = installation;
      return `Updated ${name} ${oldVersion === version ? '' : `from ${oldVersion} to `}${version}: ${contents}.`;
    }
  }
}

export function describeContents(katas: number, quizzes: number): string {
  return `${count(katas, 'kata')}, ${count(quizzes, 'quiz', 'quizzes')}`;
}
