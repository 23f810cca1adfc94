// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the job
const controls = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g;

/** Makes text from a pack, a submission or the learner's code safe to show: escape codes stay visible, and do nothing. */
export function inert(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(controls, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\uFFFD';
  });
}

/** JSON escapes only some control characters by itself. */
export function inertJson(value: unknown, indent?: number): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value, undefined, indent).replace(controls, escaped);
}
