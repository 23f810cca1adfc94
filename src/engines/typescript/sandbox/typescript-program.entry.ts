import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import type { Sources } from '../../engine.ts';
import { importCandidates } from '../imports.ts';
import { Cell } from './cell.ts';
import { moduleRoot, type ProgramOrder } from './messages.ts';
import { describeThrown } from './thrown.ts';

/** Real ES modules, from memory: frozen namespaces, live bindings and import cycles all behave as they do in Node. */
async function linkModules(modules: Sources, main: string): Promise<() => Promise<unknown>> {
  const made = new Map<string, vm.SourceTextModule>();
  const moduleAt = (path: string): vm.SourceTextModule => {
    const options = { identifier: moduleRoot + path, importModuleDynamically };
    const module = made.get(path) ?? new vm.SourceTextModule(modules[path] ?? '', options);
    made.set(path, module);
    return module;
  };
  const link = (specifier: string, { identifier }: vm.Module) => {
    const path = importCandidates(specifier, identifier.slice(moduleRoot.length)).find((each) =>
      Object.hasOwn(modules, each),
    );
    if (path === undefined) throw new Error(`Cannot find module '${specifier}'`);
    return moduleAt(path);
  };
  const run = async (module: vm.Module) => {
    if (module.status === 'unlinked') await module.link(link);
    await module.evaluate();
    return module;
  };
  const importModuleDynamically = (specifier: string, importer: vm.Module) => run(link(specifier, importer));
  return () => run(moduleAt(main));
}

/** The same as `node --loader ts-node/esm main.ts`. */
async function loadTsNode(main: string): Promise<() => Promise<unknown>> {
  register(pathToFileURL(createRequire(import.meta.url).resolve('ts-node/esm')));
  // The loader's first file costs it far more than the rest, and that is not the learner's time.
  await import(new URL('.warm-up.ts', pathToFileURL(main)).href);
  return () => import(pathToFileURL(main).href);
}

const cell = new Cell<ProgramOrder>();
const order = await cell.order();
const run = await (order.kind === 'modules' ? linkModules(order.modules, order.main) : loadTsNode(order.main));
let done = false;
cell.start(() => done);
run().then(
  () => {
    done = true;
  },
  (error) => cell.end({ kind: 'uncaught', thrown: describeThrown(error) }),
);
