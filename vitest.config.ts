import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/fixtures/**'],
    // No test touches the developer's own progress, and the Java engine is compiled once for all of them.
    env: { ENCAP_KATA_HOME: fileURLToPath(new URL('node_modules/.cache/encap-kata', import.meta.url)) },
    // Tests start real compilers. These limits only end a hang; they measure nothing.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000, interval: 25 } },
  },
});
