/** How the program is bundled. The benchmark bundles its Ink hello-world the same way. */
export const bundling = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  // Names are kept, so that a bug's stack trace still reads.
  minifyWhitespace: true,
  minifySyntax: true,
  // Ink loads its debugger only on request, and we never ask.
  alias: { 'react-devtools-core': 'node:path' },
  define: { 'process.env.NODE_ENV': '"production"' },
  banner: {
    js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
  },
  logLevel: 'warning',
};
