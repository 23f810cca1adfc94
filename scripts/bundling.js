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
  // Bundled CommonJS calls `require`. It is made on first use, as every chunk gets this line and few need it.
  banner: {
    js: "import { createRequire as bundleRequire } from 'node:module'; const require = (id) => bundleRequire(import.meta.url)(id);",
  },
  logLevel: 'warning',
};
