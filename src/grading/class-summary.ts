import { failuresOf } from '../kata/index.ts';
import { count } from '../platform/english.ts';
import type { Grade } from './grader.ts';

const checksListed = 10;

/** How the class did as a whole. */
export class ClassSummary {
  readonly #failures = new Map<string, number>();
  readonly #manyKatas: boolean;
  #graded = 0;
  #passed = 0;
  #noted = 0;

  constructor(katas: number) {
    this.#manyKatas = katas > 1;
  }

  get allPassed(): boolean {
    return this.#passed === this.#graded;
  }

  add(grade: Grade): void {
    this.#graded++;
    if (grade.status === 'pass') this.#passed++;
    if (grade.note) this.#noted++;
    const names = failuresOf(grade).map(
      ({ stage, name }) => `${this.#manyKatas ? `${grade.kata} ` : ''}${stage}: ${name}`,
    );
    for (const name of new Set(names)) this.#failures.set(name, (this.#failures.get(name) ?? 0) + 1);
  }

  lines(): string[] {
    const worst = [...this.#failures].sort(([, a], [, b]) => b - a).slice(0, checksListed);
    return [
      `${this.#passed} of ${this.#graded} passed.`,
      ...(worst.length > 0 ? ['The checks that were failed most:'] : []),
      ...worst.map(([name, times]) => `${String(times).padStart(6)}  ${name}`),
      ...(this.#noted > 0 ? [`${count(this.#noted, 'row has', 'rows have')} a note about what was handed in.`] : []),
    ];
  }
}
