// Bundles each `src/**/NAME.entry.ts` to `dist/NAME.js`. One bundle starts twice as fast as the same code
// spread over node_modules.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { bundling } from './bundling.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const entries = readdirSync(join(root, 'src'), { recursive: true }).filter((file) => file.endsWith('.entry.ts'));

const ourWidth = join(root, 'src', 'ui', 'text', 'width.ts');
const quickWidth = {
  name: 'quick-width',
  setup: (hooks) =>
    hooks.onResolve({ filter: /^string-width$/ }, ({ importer }) =>
      importer.endsWith(join('text', 'width.ts')) ? undefined : { path: ourWidth },
    ),
};

rmSync(join(root, 'dist'), { recursive: true, force: true });
const { metafile } = await build({
  ...bundling,
  absWorkingDir: root,
  entryPoints: entries.map((file) => ({ in: join('src', file), out: basename(file, '.entry.ts') })),
  outdir: 'dist',
  // These find their own files at run time, so they stay where npm put them.
  external: ['typescript', 'vitest', 'vite', 'ts-node'],
  // Given `fetch`, Ink's layout engine loads Node's whole HTTP client to read its own inline WebAssembly.
  // Our code that downloads says `globalThis.fetch`.
  define: { ...bundling.define, fetch: 'undefined' },
  plugins: [quickWidth],
  metafile: true,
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
