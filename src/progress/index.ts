export type { Digest } from './history.ts';
export { languageOf, Path, placeOf, type Step } from './path.ts';
export { Progress, type Scope, type Status } from './progress.ts';
export type { Answer, Score } from './state.ts';
