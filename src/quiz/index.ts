// `schedule.ts` is a second, lighter entry, for the home screen.
export { type Ask, isSelectAll, type Result } from './ask.ts';
export { claimHolds, codeToTry, describeOutcome, type Trial, tryProgram, tryQuestion } from './claims.ts';
export { drillGrid } from './drills/kinds.ts';
export { type Cell, type Mastery, masteryOf, scopeOfTopic, topicsOf } from './mastery.ts';
export { type DrillOptions, type ExamOptions, Practice } from './practice.ts';
export { Round } from './round.ts';
export { scheduleOf } from './schedule.ts';
