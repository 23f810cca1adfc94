export * from './class-model.ts';
export type * from './engine.ts';
export { Engines } from './engines.ts';
export type { Language } from './language.ts';
export { type LanguageId, languageAfter, languageIds, languageOfFile, languages } from './languages.ts';
