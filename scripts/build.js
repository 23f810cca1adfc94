// Bundles each `src/**/NAME.entry.ts` to `dist/NAME.js`. One bundle starts twice as fast as the same code
// spread over node_modules.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const entries = readdirSync(join(root, 'src'), { recursive: true }).filter((file) => file.endsWith('.entry.ts'));

rmSync(join(root, 'dist'), { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: entries.map((file) => ({ in: join('src', file), out: basename(file, '.entry.ts') })),
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  // These find their own files at run time, so they stay where npm put them.
  external: ['typescript', 'vitest', 'vite', 'ts-node'],
  // Ink loads its debugger only on request, and we never ask.
  alias: { 'react-devtools-core': 'node:path' },
  define: { 'process.env.NODE_ENV': '"production"' },
  banner: {
    js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
  },
  metafile: true,
  logLevel: 'warning',
});

// The bundle holds other people's code, so their licences go with it.
const bundled = new Set(
  Object.keys(metafile.inputs).flatMap((file) => file.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []),
);
const notices = [...bundled].sort().map((folder) => {
  const { name, version, license } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
  const file = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(root, folder, file), 'utf8') : ''}`;
});
writeFileSync(join(root, 'dist', 'THIRD-PARTY-LICENCES.txt'), notices.join(`\n${'-'.repeat(80)}\n`));

await import('../dist/index-core.js');
