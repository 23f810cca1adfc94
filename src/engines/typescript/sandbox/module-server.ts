import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { importCandidates } from '../imports.ts';
import { moduleRoot, type TestOrder } from './messages.ts';

/**
 * Gives CommonJS output an ES module's face: importers see a live getter for each export, and cannot assign to it.
 * It shares the first line with the code, which is only TypeScript's "use strict", so no position moves.
 */
const prologue = `const exports = new Proxy({}, {
  defineProperty(own, name, property) {
    if (name !== '__esModule' && !(name in own)) __vite_ssr_exportName__(name, () => own[name]);
    return Reflect.defineProperty(own, name, property);
  },
});`.replaceAll('\n', '');

/** Answers the questions that vitest would put to Vite's server, from the modules in one order. */
export class ModuleServer {
  readonly #order: TestOrder;
  readonly #folder: string;

  constructor(order: TestOrder) {
    this.#order = order;
    this.#folder = order.folder.replaceAll('\\', '/').replace(/\/?$/, '/');
  }

  fileOf(path: string): string {
    return this.#folder + path;
  }

  pathOf(name: string): string | undefined {
    const root = [moduleRoot, this.#folder].find((each) => name.startsWith(each));
    return root && name.slice(root.length);
  }

  resolve(specifier: string, importer = moduleRoot): { id: string; url: string; file: string } | null {
    const absolute = this.pathOf(specifier);
    const exists = (path: string) =>
      Object.hasOwn(this.#order.modules, path) ||
      (path.endsWith('.json') && existsSync(join(this.#order.folder, path)));
    const from = this.pathOf(importer) ?? '';
    const found = (
      absolute === undefined ? importCandidates(specifier, from) : importCandidates(`./${absolute}`, '')
    ).filter(exists);
    // A learner's `helper.ts` must not stand in for the pack's `helper/index.ts`, nor the other way round.
    const isLearners = (path: string) => this.#order.learnerFiles.includes(path);
    const path = found.find((each) => isLearners(each) === isLearners(from)) ?? found[0];
    return path === undefined ? null : { id: moduleRoot + path, url: moduleRoot + path, file: this.fileOf(path) };
  }

  fetch(specifier: string, importer?: string): object {
    const module = this.resolve(specifier, importer);
    if (!module) throw new Error(`Cannot find module '${specifier}'`);
    const code =
      this.#order.modules[module.id.slice(moduleRoot.length)]?.code ??
      `exports.default = ${readFileSync(module.file, 'utf8')};`;
    return { ...module, code: prologue + code, invalidate: false };
  }
}
