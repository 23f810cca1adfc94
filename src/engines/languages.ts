import { java } from './java/index.ts';
import type { Language } from './language.ts';
import { typescript } from './typescript/index.ts';

export const languageIds = ['java', 'typescript'] as const;
export type LanguageId = (typeof languageIds)[number];

export const languages: Readonly<Record<LanguageId, Language>> = { java, typescript };

export function languageOfFile(path: string): LanguageId | undefined {
  return languageIds.find((id) => languages[id].isSource(path));
}

/** The next one, going round: what a switch between paths switches to. */
export function languageAfter(language: LanguageId): LanguageId {
  return languageIds[(languageIds.indexOf(language) + 1) % languageIds.length] ?? language;
}
