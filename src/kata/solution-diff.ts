import { structuredPatch } from 'diff';
import type { Sources } from '../engines/index.ts';

/** The lines of a unified diff from the learner's files to the solution. Empty where they are the same. */
export function solutionDiff(yours: Sources, solution: Sources): string[] {
  const ended = (text: string | undefined): string => (text?.trim() ? `${text.trimEnd()}\n` : '');
  return [...new Set([...Object.keys(solution), ...Object.keys(yours)])].flatMap((file) => {
    const { hunks } = structuredPatch(file, file, ended(yours[file]), ended(solution[file]));
    if (hunks.length === 0) return [];
    return [
      `--- yours/${file}`,
      `+++ solution/${file}`,
      ...hunks.flatMap((hunk) => [
        `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
        ...hunk.lines,
      ]),
    ];
  });
}
