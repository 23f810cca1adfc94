import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { findJdk } from '../harness/jdk.js';
import { root } from '../harness/scratch.js';

export async function describeMachine() {
  const load = loadavg()[0];
  const version = (...folder) => JSON.parse(readFileSync(join(root, ...folder, 'package.json'), 'utf8')).version;
  const hardware = [
    cpus()[0]?.model.trim() ?? 'An unknown processor',
    `${availableParallelism()} cores`,
    `${Math.round(totalmem() / 2 ** 30)} GB`,
    `${type()} ${process.arch}`,
    ...(load > 0 ? [`load ${load.toFixed(1)} at the start`] : []),
  ];
  const software = [
    `encap-kata ${version()}`,
    `Node ${process.versions.node}`,
    `JDK ${(await findJdk())?.version ?? 'missing'}`,
    ...['TypeScript', 'Vitest', 'Ink'].map((name) => `${name} ${version('node_modules', name.toLowerCase())}`),
  ];
  return `${hardware.join(', ')}.\n${software.join(', ')}.`;
}
