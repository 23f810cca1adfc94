/** An option, with the letter and the number that a key may call it by. */
export interface Choice {
  readonly letter: string;
  readonly number: number;
  readonly text: string;
}

export type KeyStyle = 'letter' | 'number' | 'text';

export interface KeyReading {
  readonly style: KeyStyle;
  readonly right: ReadonlySet<Choice>;
}

const longestList = 200;

/** Every way in which the key names some of the choices. "2" can be the second option, and the one that says 2. */
export function keyReadings(key: string, choices: readonly Choice[]): KeyReading[] {
  const labels = key.length <= longestList ? labelsIn(key.normalize('NFKC')) : [];
  const named = (matches: (choice: Choice, label: string) => boolean) =>
    each(labels, (label) => choices.filter((choice) => matches(choice, label)));
  const found: [KeyStyle, Choice[] | undefined][] = [
    ['letter', named((choice, label) => choice.letter === label.toUpperCase()) ?? byLetterAndText(key, choices)],
    ['number', named((choice, label) => /^\d+(\.0+)?$/.test(label) && choice.number === Number(label))],
    ['text', each([key], (text) => saying(text, choices)) ?? byTexts(key, choices)],
  ];
  return found.flatMap(([style, right]) => (right ? [{ style, right: new Set(right) }] : []));
}

export function agree([first, ...others]: readonly KeyReading[]): boolean {
  return others.every(({ right }) => right.size === first?.right.size && [...right].every((it) => first.right.has(it)));
}

/** "b", "(B)", "Option 2", "A, C", "A and C" and "AC". */
function labelsIn(key: string): string[] {
  if (/^[A-H]{2,}$/.test(key) && key === [...new Set(key)].sort().join('')) return [...key];
  return key
    .replace(/\b(option|choice|answer)s?[\s_]*/gi, '')
    .split(/\band\b|[\s,;|&+]/i)
    .filter(Boolean)
    .map((label) => label.replace(/^\(?(\w+)[).]$/, '$1'));
}

/** "B) private", where both halves must name the same option. */
function byLetterAndText(key: string, choices: readonly Choice[]): Choice[] | undefined {
  const [, letter, text] = /^\(?([a-z])\s?[).:-]\s*(\S.*)$/is.exec(key) ?? [];
  if (!letter || !text) return undefined;
  return each([text], () => saying(text, choices).filter((choice) => choice.letter === letter.toUpperCase()));
}

function byTexts(key: string, choices: readonly Choice[]): Choice[] | undefined {
  const lists = ['\n', '|', ';', ','].map((separator) => key.split(separator, choices.length + 1));
  return lists.map((texts) => each(texts, (text) => saying(text, choices))).find(Boolean);
}

/** Case counts only where it tells options apart, as it does `String` and `string`. */
function saying(text: string, choices: readonly Choice[]): Choice[] {
  const exact = choices.filter((choice) => choice.text === text.trim());
  const folded = fold(text);
  return exact.length > 0 ? exact : choices.filter((choice) => fold(choice.text) === folded);
}

function fold(text: string): string {
  const folded = text.trim().normalize().toLowerCase().replace(/\s+/g, ' ');
  return folded === 't' ? 'true' : folded === 'f' ? 'false' : folded;
}

/** One choice for each name, or nothing if any name fits none or several. */
function each(names: readonly string[], find: (name: string) => Choice[]): Choice[] | undefined {
  const found = names.map(find);
  return found.length > 0 && found.every((matches) => matches.length === 1) ? found.flat() : undefined;
}
