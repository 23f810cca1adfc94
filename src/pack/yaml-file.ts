import { join } from 'node:path';
import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import type * as z from 'zod';
import { limits } from '../platform/limits.ts';
import { decodeText, detectEncoding, readBytes } from '../platform/text-file.ts';
import { errorMessage } from '../platform/user-error.ts';
import { errorAt, type Problem, refusalAt, warningAt } from './problem.ts';
import { explainIssue, type KeyPath, valueAt } from './schema-issues.ts';

/** One YAML file of a pack. It collects its own problems, each with its line. */
export class YamlFile {
  readonly file: string;
  readonly #problems: Problem[] = [];
  readonly #lines = new LineCounter();
  #document: Document | undefined;
  #data: unknown;

  constructor(folder: string, file: string) {
    this.file = file;
    try {
      const bytes = readBytes(join(folder, file), limits.documentBytes);
      const text = decodeText(bytes);
      // Western text never has such runs. Another code page, or UTF-8 with a stray byte, read as Windows-1252 does.
      const garbled = detectEncoding(bytes) === 'windows-1252' ? /\P{ASCII}{4}|[ÃÂ]\P{ASCII}/u.exec(text) : null;
      if (garbled) {
        const line = text.slice(0, garbled.index).split('\n').length;
        this.#problems.push(
          errorAt(file, line, 'This file is not in UTF-8, and would show garbled. Save it as UTF-8.'),
        );
      } else this.#parse(text);
    } catch (error) {
      this.#problems.push(refusalAt(file, error));
    }
  }

  get problems(): readonly Problem[] {
    return this.#problems;
  }

  raw(path: KeyPath): unknown {
    return valueAt(this.#data, path);
  }

  /** The value at `path`, if it fits. An unknown key is reported, then passed over so that checking can go on. */
  read<T>(schema: z.ZodType<T>, path: KeyPath = []): T | undefined {
    if (!this.#document) return undefined;
    const result = schema.safeParse(this.raw(path));
    if (result.success) return result.data;
    for (const issue of result.error.issues) {
      const at = [...path, ...issue.path];
      for (const { key, message } of explainIssue(issue, schema, at, this.raw(at))) {
        this.report(key === undefined ? at : [...at, key], message);
      }
    }
    for (const issue of result.error.issues) {
      if (issue.code !== 'unrecognized_keys') continue;
      for (const key of issue.keys) Reflect.deleteProperty(Object(this.raw([...path, ...issue.path])), key);
    }
    return schema.safeParse(this.raw(path)).data;
  }

  report(path: KeyPath, message: string): void {
    this.#problems.push(errorAt(this.file, this.lineOf(path), message));
  }

  warn(path: KeyPath, message: string): void {
    this.#problems.push(warningAt(this.file, this.lineOf(path), message));
  }

  /** The line of the deepest part of `path` that is there. */
  lineOf(path: KeyPath): number {
    let node: unknown = this.#document?.contents;
    let offset = 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      const marker = pair?.key ?? node;
      if (!isNode(marker)) break;
      offset = marker.range?.[0] ?? offset;
    }
    return this.#lineAt(offset);
  }

  #lineAt(offset: number): number {
    return Math.max(1, this.#lines.linePos(offset).line);
  }

  #parse(text: string): void {
    const fail = (offset: number, message: string): void => {
      this.#problems.push(errorAt(this.file, this.#lineAt(offset), message));
    };
    try {
      // The failsafe schema keeps `007` and `No` as typed. The library's own duplicate-key check is quadratic.
      const document = parseDocument(text, {
        schema: 'failsafe',
        merge: true,
        uniqueKeys: false,
        prettyErrors: false,
        logLevel: 'error',
        lineCounter: this.#lines,
      });
      for (const { pos, message } of document.errors.slice(0, 3)) {
        fail(pos[0], `This is not valid YAML: ${message}. ${syntaxAdvice(text)}`);
      }
      if (document.errors.length > 0) return;
      visit(document, {
        Scalar: (_, { tag, type, comment, range, value }) => {
          const [offset = 0] = range ?? [];
          if (tag && tag !== 'tag:yaml.org,2002:str') {
            fail(offset, 'YAML drops a first word that starts with "!". Put the text in quotes.');
          } else if (type === 'PLAIN' && value !== '' && /^\S/.test(comment ?? '')) {
            const message = `YAML takes "#${comment?.split('\n')[0]}" for a comment. If it is text, put it all in quotes.`;
            this.#problems.push(warningAt(this.file, this.#lineAt(offset), message));
          }
        },
        Collection(_, node, ancestors) {
          if (ancestors.length > 2 * limits.nesting) throw new Error(`it is nested over ${limits.nesting} deep`);
          if (!isMap(node)) return;
          const seen = new Set<unknown>();
          for (const { key } of node.items) {
            if (!isScalar(key)) continue;
            if (seen.has(key.value)) fail(key.range?.[0] ?? 0, `"${String(key.value)}" is given twice. Keep one.`);
            seen.add(key.value);
          }
        },
      });
      this.#data = document.toJS({ maxAliasCount: 1000 });
      this.#document = document;
    } catch (error) {
      fail(0, `This YAML is refused: ${errorMessage(error)}. Write it out plainly, with fewer aliases and levels.`);
    }
  }
}

function syntaxAdvice(text: string): string {
  if (/^```/m.test(text)) return 'Remove the ``` lines around it.';
  if (/:\u00a0|^ *\u00a0/m.test(text)) return 'It has no-break spaces, as pasted text can. Type plain spaces instead.';
  return 'Check the indentation, and quote text that has ": " in it.';
}
