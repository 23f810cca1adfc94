import { watchScratch } from '../../kata/index.ts';
import type { Question } from '../../pack/index.ts';
import { describeFailure } from '../../platform/user-error.ts';
import { codeToTry, tryProgram, tryQuestion } from '../../quiz/index.ts';
import { executionLines, trialLines } from '../../ui/text/run-text.ts';
import { readLine } from '../ask.ts';
import { outputWidth, say, show } from '../output.ts';
import type { Services } from '../services.ts';

export async function askCompiler(question: Question, { engines }: Services): Promise<void> {
  if (!question.language) return;
  try {
    show(trialLines(await tryQuestion(await engines.for(question.language), question, 'always'), outputWidth()));
  } catch (error) {
    say(describeFailure(error));
  }
}

export async function tryInScratch(question: Question, { engines }: Services): Promise<void> {
  const { language } = question;
  if (!language) return;
  const engine = await engines.for(language);
  const scratch = { name: question.id, language, files: codeToTry(question) };
  const { folder, live } = watchScratch(
    scratch,
    (sources) => tryProgram(engine, sources),
    (event) => {
      if (event.kind === 'trouble') say(describeFailure(event.error));
      if (event.kind === 'result') show(executionLines(event.result.outcome, event.result.sources, outputWidth()));
    },
  );
  say(`Change the files in ${folder.path}. Each save is compiled, and run. Enter goes back.`);
  await readLine();
  live.close();
}
