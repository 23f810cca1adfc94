import { languageIds } from '../../../engines/index.ts';
import type { Bank, Draft } from '../draft.ts';
import { topicId } from '../ids.ts';
import type { Notes } from '../notes.ts';
import { type Block, blocksOf } from './blocks.ts';
import { readQuestion } from './question.ts';
import { answersOpening, isComment, Passage } from './syntax.ts';

/** How many questions the text seems to hold, if it is GIFT. */
export function giftScore(text: string): number {
  const openings = Passage.of(text, 1).syntax.match(answersOpening)?.length;
  return openings ?? (/^(::|\$CATEGORY:|\[(html|markdown)\])|\{[^{}\n]*\}[. ]?$/im.test(text) ? 0.05 : 0);
}

export function readGift(text: string, notes: Notes): Bank {
  const title = /^\/\/ Quiz: (.*)/.exec(text)?.[1]?.trim();
  return { title, drafts: blocksOf(text).flatMap((block) => draftOf(block, title, notes) ?? []) };
}

function draftOf({ passage, category }: Block, quizTitle: string | undefined, notes: Notes): Draft | undefined {
  const draft = passage.syntax.trim() ? readQuestion(passage.trimmed(), notes) : undefined;
  if (!draft) return undefined;
  const comments = passage.raw.split('\n').filter(isComment).join('\n');
  const labelled = (label: string) =>
    Array.from(comments.matchAll(new RegExp(`\\[${label}:((?:\\\\\\]|[^\\]\\n]){1,200})\\]`, 'g')), (match) =>
      (match[1] ?? '').replaceAll('\\]', ']').trim(),
    );
  const topic = categoryName(category);
  return {
    ...draft,
    id: labelled('id')[0],
    // We export a quiz as one category with its own title, which is no topic.
    topics: [topic === quizTitle ? '' : topicId(topic.replace(/^Default for /, '')), ...labelled('tag')],
    language: languageIds.find((id) => labelled('language').includes(id)),
  };
}

/** The last part of a path such as `$course$/top/Java/Access`, in which `//` is a slash in a name. */
function categoryName(path: string): string {
  const names = path.replaceAll('//', '\0').split('/');
  const name = names.findLast((part) => part.trim())?.trim() ?? '';
  return /^(\$\w+\$|top)$/.test(name) ? '' : name.replaceAll('\0', '/');
}
