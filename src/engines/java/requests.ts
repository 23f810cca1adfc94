import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { limits } from '../../platform/limits.ts';
import type { Job, Sources } from '../engine.ts';
import { jarsFor, usesJUnit } from './libraries.ts';
import type { Request } from './protocol.ts';

export function examineRequest(job: Job): Request {
  const tests = javaFiles(job.tests);
  const packPaths = new Set([...Object.keys(tests), ...job.probes.map(({ file }) => file)]);
  const own = Object.entries(javaFiles(job.sources)).filter(([path]) => !packPaths.has(path));
  const jars = Object.keys(tests).length > 0 ? jarsFor(tests, job.libraryFolders) : [];
  const resources = job.resourceFolder === undefined ? undefined : resolve(job.resourceFolder);
  return {
    kind: 'examine',
    ...runOf(Object.fromEntries(own), job.timeLimitMs),
    probes: job.probes.map(({ file, text, deniedLines }) => ({ file, text, deniedLines })),
    tests,
    usesJUnit: usesJUnit(tests),
    runDisabledTests: job.runDisabledTests,
    jars,
    jarsVersion: jars.map((jar) => `${jar} ${statSync(jar).size} ${statSync(jar).mtimeMs}`).join('\n'),
    resourceFolders: resources ? [resources, join(resources, 'resources')] : [],
  };
}

export function runOf(sources: Sources, timeLimitMs: number) {
  return { sources: javaFiles(sources), timeLimitMs: Math.ceil(timeLimitMs), outputLimit: limits.outputCharacters };
}

export function javaFiles(sources: Sources): Sources {
  return Object.fromEntries(Object.entries(sources).filter(([path]) => path.endsWith('.java')));
}
