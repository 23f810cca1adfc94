import { basename } from 'node:path';
import type { Engines, LanguageId } from '../engines/index.ts';
import { errorAt, type Problem, type Quiz } from '../pack/index.ts';
import { openQuizFile } from '../pack/load.ts';
import { claimHolds, describeOutcome, tryQuestion } from '../quiz/index.ts';

/** Holds every claim in one language against the real compiler and the real run. */
export async function checkClaims(quiz: Quiz, language: LanguageId, engines: Engines): Promise<Problem[]> {
  const { questions, yaml } = openQuizFile(quiz.file);
  const problems: Problem[] = [];
  for (const { question, path } of questions) {
    if (question.language !== language || !question.files || !question.options.some(({ claim }) => claim)) continue;
    const trials = await tryQuestion(await engines.for(language), question, 'claimed');
    question.options.forEach(({ claim, correct = false, text }, index) => {
      const trial = claim && trials.find(({ fill }) => fill === claim.fill);
      if (!trial || claimHolds(claim, trial.outcome) === correct) return;
      const clash = correct
        ? 'is marked correct, but its claim is false'
        : 'is not marked correct, but its claim holds';
      const message = `Question "${question.id}": option "${text.trim()}" ${clash}: ${describeOutcome(trial.outcome)}.`;
      problems.push(errorAt(`quizzes/${basename(quiz.file)}`, yaml.lineOf([...path, 'options', index]), message));
    });
  }
  return problems;
}
