export { quizToGift } from './gift/writer.ts';
export { type Imported, importQuiz } from './import-quiz.ts';
export type { Note } from './notes.ts';
export { quizToYaml } from './quiz-yaml.ts';
