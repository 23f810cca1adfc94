import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../harness/piped.js';
import { newFolder, root, writeFiles } from '../harness/scratch.js';
import { timeToScreen } from '../harness/screen.js';

const hello = `
import { render, Text } from 'ink';
import { createElement } from 'react';
render(createElement(Text, null, 'Hello, world'));
`;

/** Returns a function that times its first frame. Our own build script bundles it, so the settings cannot differ. */
export async function inkHello() {
  const cwd = writeFiles(newFolder('hello'), {
    'src/hello.entry.ts': hello,
    // The build script ends by running this one.
    'src/index-core.entry.ts': '',
  });
  for (const name of ['scripts', 'package.json']) cpSync(join(root, name), join(cwd, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  await run({ args: [join('scripts', 'build.js')], cwd });
  const launch = { args: [join('dist', 'hello.js')], cwd };
  return () => timeToScreen(launch, (text) => text.includes('Hello, world'), 'the greeting');
}
