export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** A name for a variable of this type. */
export function variableFor(type: string): string {
  return type.toLowerCase();
}

/** As Markdown. */
export function code(text: string): string {
  return `\`${text}\``;
}
