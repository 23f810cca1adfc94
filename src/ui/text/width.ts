import { stripVTControlCharacters } from 'node:util';

/** Latin text, arrows, box drawing and our marks: one column each. */
const narrow = /^[ -~\u00a0-\u00ac\u00ae-\u017f…←-↓─-▓○●◐✓✗❯•]*$/;

let measureAny: ((text: string) => number) | undefined;

/**
 * The columns that text takes. string-width is slow to load and to call, so it gets only the text that needs it.
 * The build gives Ink and wrap-ansi this in its place, which is why it is the default export.
 */
export default function widthOf(text: string): number {
  if (narrow.test(text)) return text.length;
  const bare = stripVTControlCharacters(text);
  if (narrow.test(bare)) return bare.length;
  measureAny ??= require('string-width').default as (text: string) => number;
  return measureAny(bare);
}
