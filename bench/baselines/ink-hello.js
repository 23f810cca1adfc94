import { join } from 'node:path';
import { build } from 'esbuild';
import { bundling } from '../../scripts/bundling.js';
import { newFolder, root, writeFiles } from '../harness/scratch.js';
import { timeToScreen } from '../harness/screen.js';

const hello = `
import { render, Text } from 'ink';
import { createElement } from 'react';
render(createElement(Text, null, 'Hello, world'));
`;

/** Returns a function that times its first frame. It is Ink as published, in a production bundle like ours. */
export async function inkHello() {
  const cwd = writeFiles(newFolder('hello'), { 'hello.js': hello, 'package.json': '{"type":"module"}' });
  await build({
    ...bundling,
    absWorkingDir: cwd,
    entryPoints: ['hello.js'],
    outdir: 'dist',
    nodePaths: [join(root, 'node_modules')],
  });
  const launch = { args: [join('dist', 'hello.js')], cwd };
  return () => timeToScreen(launch, (text) => text.includes('Hello, world'), 'the greeting');
}
