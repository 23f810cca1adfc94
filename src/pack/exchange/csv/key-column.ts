import { agree, type Choice, type KeyReading, type KeyStyle, keyReadings } from '../answer-key.ts';
import { type Notes, quoted } from '../notes.ts';

export interface KeyCell {
  readonly line: number;
  readonly key: string;
  readonly choices: readonly Choice[];
}

const styleNames = { letter: "an option's letter", number: "an option's number", text: "an option's text" };

/** The answer column as a whole. How its clear rows name their answers settles a row that reads two ways. */
export class KeyColumn {
  readonly #readings: ReadonlyMap<KeyCell, readonly KeyReading[]>;
  readonly #habit: KeyStyle | undefined;
  /** A 0 that names nothing hints that the numbers count from 0, which would put every key out by one. */
  readonly #zero: KeyCell | undefined;

  constructor(cells: readonly KeyCell[]) {
    this.#readings = new Map(cells.map((cell) => [cell, keyReadings(cell.key, cell.choices)]));
    const clear = [...this.#readings].filter(([cell, readings]) => readings.length === 1 && !isTrueOrFalse(cell.key));
    const styles = new Set(clear.map(([, readings]) => readings[0]?.style));
    this.#habit = styles.size === 1 ? [...styles][0] : undefined;
    this.#zero = cells.find((cell) => /^0([,; ]|$)/.test(cell.key) && this.#readings.get(cell)?.length === 0);
  }

  rightChoices(cell: KeyCell, notes: Notes): ReadonlySet<Choice> | undefined {
    const { line, key } = cell;
    const readings = this.#readings.get(cell) ?? [];
    if (!key) return notes.skip(line, 'The answer is empty.');
    if (this.#zero && readings.some(({ style }) => style === 'number')) {
      return notes.skip(
        line,
        `Line ${this.#zero.line} has the answer 0, so it is not clear whether ${key} counts from 0 or from 1. Use letters.`,
      );
    }
    if (readings.length === 0) {
      return notes.skip(line, `The answer ${quoted(key)} is not the letter, number or text of exactly one option.`);
    }

    const usual = readings.find(({ style }) => style === this.#habit);
    const doubt = `The answer ${quoted(key)} could be ${readings.map(({ style }) => styleNames[style]).join(' or ')}`;
    if (agree(readings)) return readings[0]?.right;
    if (!usual) return notes.skip(line, `${doubt}. Write it as "Option A", "Option B" and so on.`);
    const texts = [...usual.right].map((choice) => quoted(choice.text)).join(' and ');
    notes.check(line, `${doubt}. It was read as a ${usual.style}, as in the other rows, which makes ${texts} right.`);
    return usual.right;
  }
}

export function isTrueOrFalse(key: string): boolean {
  return /^(true|false|t|f)$/i.test(key);
}
