import type { Job } from '../../engine.ts';

/** A small kata that takes the compiler down the paths that real ones do. */
export const warmUpJob: Job = {
  sources: {
    'jar.ts': `export class Jar {
      readonly #coins: number[] = [];
      constructor(private readonly label: string) {}
      get total(): number { return this.#coins.reduce((sum, coin) => sum + coin, 0); }
      coins(): readonly number[] { return [...this.#coins]; }
      add(coin: number): void {
        if (!Number.isInteger(coin) || coin <= 0) throw new RangeError(\`\${this.label} refuses \${coin}\`);
        this.#coins.push(coin);
      }
    }`,
  },
  probes: [
    {
      file: 'thief.ts',
      text: [
        "import { Jar } from './jar.js';",
        "const jar = new Jar('tips');",
        'jar.total = 0;',
        'jar.label;',
        'jar.coins().pop();',
        'jar.add(1);',
      ].join('\n'),
      deniedLines: [3, 4, 5, 6],
    },
  ],
  tests: {
    'jar.test.ts': `import { expect, test } from 'vitest';
      import { Jar } from './jar.js';
      test('starts empty', async () => { for (const jar of [new Jar('a') as any]) expect(jar.total).toBe(0); });`,
  },
  timeLimitMs: 0,
  runDisabledTests: false,
  libraryFolders: [],
};
