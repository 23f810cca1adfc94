import type { Question } from '../model.ts';
import { type Notes, quoted } from './notes.ts';

/** A question as a reader found it. Its texts are Markdown, and may be empty; its id is as typed. */
export interface Draft extends Omit<Question, 'id'> {
  readonly line: number;
  readonly id?: string;
}

export interface Bank {
  readonly title?: string;
  readonly drafts: readonly Draft[];
}

const pointsAtOthers =
  /\b(all|none|both|neither|any) of the (above|below)\b|^(both |only |neither |either )?[a-e](, [a-e])*,? (and|n?or|&) [a-e]( only)?\.?$/i;

/** The draft if it can be asked and has one clear key; otherwise a note says why not. */
export function vetted(draft: Draft, notes: Notes): Draft | undefined {
  const { line, prompt } = draft;
  if (!prompt) return notes.skip(line, 'The question has no text.');
  if (draft.options.some((option) => !option.text)) return notes.skip(line, 'One of the options has no text.');

  const byText = new Map<string, Draft['options'][number]>();
  for (const option of draft.options) {
    const twin = byText.get(option.text);
    if (!twin) byText.set(option.text, option);
    else if (twin.correct === option.correct) notes.check(line, `${quoted(option.text)} is there twice. One was kept.`);
    else return notes.skip(line, `${quoted(option.text)} is there twice, once as right and once as wrong.`);
  }
  const options = [...byText.values()];
  if (options.length < 2) return notes.skip(line, 'A question needs at least two options.');
  if (!options.some((option) => option.correct)) return notes.skip(line, 'No option is marked as right.');

  const pointer = options.find((option) => pointsAtOthers.test(option.text));
  if (pointer) {
    notes.check(line, `Options are shuffled, so ${quoted(pointer.text)} may point at the wrong ones. Reword it.`);
  }
  return { ...draft, options };
}
