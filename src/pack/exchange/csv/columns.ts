const roles = {
  prompt: /^(question(text|stem)?|prompt|stem|q)$/,
  key: /^((correct|right)(answer|option|choice)?s?(letter|number|text)?|answers?(key|letter|number)?|ans|key|solution)$/,
  list: /^(options|choices)$/,
  wrong: /^((wrong|incorrect)(answer|option|choice)?|distract[oe]r)s?([a-z]|\d+)?$/,
  explanation: /^(explanation|(general)?feedback|rationale|why)$/,
  title: /^(question)?(title|name)$/,
  id: /^(question)?id(number)?$/,
  topics: /^(topics?|category|categories|tags?)$/,
  language: /^language$/,
  code: /^(code|snippet)$/,
  /** Known, and of no use here. */
  unused: /^(|(question|q)?(no|nr|number)|(question)?type|points?|marks?|score|time(limit)?)$/,
} as const;
type Role = keyof typeof roles;

const optionHeader = /^(?:(?:answer)?(?:option|choice)|answer|opt|alternative)?([a-j]|\d\d?)$|^(?:option|choice)$/;
const whyHeader =
  /^(?:why|feedback|explanation)([a-j]|\d\d?)$|^(?:option|choice|answer)?([a-j]|\d\d?)(?:why|feedback)$/;

export interface OptionCell {
  readonly letter: string;
  readonly number: number;
  readonly text: string;
  readonly why: string;
}

/** What each column of a table holds, told by its header. */
export class Columns {
  readonly #headers: readonly string[];
  readonly #roles = new Map<Role, number[]>();
  readonly #options: { index: number; label: string }[] = [];
  readonly #whys = new Map<string, number>();
  readonly #unknown: string[] = [];

  constructor(headers: readonly string[]) {
    this.#headers = headers;
    headers.forEach((header, index) => {
      this.#place(header, index);
    });
    // Beside a column for each option, one headed "Incorrect" holds something else.
    if (this.#options.length > 0) this.#disown('wrong', 0);
    // In "Q, Question" the first is the question's number.
    this.#disown('prompt', 1);
  }

  get count(): number {
    return this.#headers.length;
  }

  get unknown(): readonly string[] {
    return this.#unknown;
  }

  get isHeader(): boolean {
    return this.has('prompt') && (this.has('key') || this.#options.length > 1);
  }

  has(role: Role): boolean {
    return (this.#roles.get(role)?.length ?? 0) > 0;
  }

  names(role: Role): string[] {
    return this.cells(this.#headers, role);
  }

  cells(row: readonly string[], role: Role): string[] {
    return (this.#roles.get(role) ?? []).map((index) => row[index] ?? '').filter((cell) => cell.trim());
  }

  cell(row: readonly string[], role: Role): string {
    return this.cells(row, role)[0]?.trim() ?? '';
  }

  /** An empty cell keeps its letter and number, so the options after it keep theirs. */
  options(row: readonly string[]): OptionCell[] {
    const fromZero = this.#options.some(({ label }) => label === '0');
    const cells = this.#options.flatMap(({ index, label }, position) => {
      const text = row[index]?.trim();
      const place = /\d/.test(label) ? Number(label) : label ? label.charCodeAt(0) - 96 : position + 1;
      const letter = letterAt(fromZero ? place : place - 1);
      const why = row[this.#whys.get(letter.toLowerCase()) ?? this.#whys.get(`${place}`) ?? -1] ?? '';
      return text ? [{ letter, number: place, text, why }] : [];
    });
    return cells.sort((a, b) => a.number - b.number);
  }

  #disown(role: Role, keepLast: number): void {
    const indexes = this.#roles.get(role) ?? [];
    this.#unknown.push(...indexes.splice(0, indexes.length - keepLast).map((index) => this.#headers[index] ?? ''));
  }

  #place(header: string, index: number): void {
    // "Answer 1 - max 75 characters" and "Correct answer(s)" carry advice after the name.
    const name = header
      .slice(0, 100)
      .toLowerCase()
      .replace(/#$/, 'no')
      .replace(/ - .*|\((?!\w\)).*|(?<=\w)\(s\)/gs, '')
      .replace(/[^\p{L}\p{N}]/gu, '');
    const role = (Object.keys(roles) as Role[]).find((candidate) => roles[candidate].test(name));
    const option = optionHeader.exec(name);
    const why = whyHeader.exec(name);
    if (role) this.#roles.set(role, [...(this.#roles.get(role) ?? []), index]);
    else if (option) this.#options.push({ index, label: option[1] ?? '' });
    else if (why) this.#whys.set(why[1] ?? why[2] ?? '', index);
    else this.#unknown.push(header);
  }
}

export function letterAt(index: number): string {
  return String.fromCharCode(65 + index);
}
