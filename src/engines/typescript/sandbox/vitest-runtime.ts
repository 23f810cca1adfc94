import type { SerializedConfig } from 'vitest';
import { init, runBaseTests, setupEnvironment } from 'vitest/worker';
import type { TestEvent, TestOrder } from './messages.ts';
import { ModuleServer } from './module-server.ts';
import { reportingRunner } from './reporting-runner.ts';

const runnerId = 'encap-kata:runner';

/** vitest's defaults, but with no time limits of its own: the host keeps the time, even when this thread cannot. */
const config = {
  root: '/',
  mode: 'test',
  runner: runnerId,
  isolate: true,
  allowOnly: false,
  passWithNoTests: true,
  testTimeout: 0,
  hookTimeout: 0,
  maxConcurrency: 1,
  disableConsoleIntercept: true,
  setupFiles: [],
  snapshotSerializers: [],
  tags: [],
  env: {},
  defines: {},
  expect: {},
  coverage: {},
  inspector: {},
  deps: { interopDefault: true },
  chaiConfig: { truncateThreshold: 80 },
  fakeTimers: { loopLimit: 10_000, shouldClearNativeTimers: true },
  sequence: { hooks: 'stack', setupFiles: 'list' },
  snapshotOptions: { updateSnapshot: 'none' },
  experimental: { viteModuleRunner: true, importDurations: { limit: 0 } },
} satisfies Partial<Record<keyof SerializedConfig, unknown>>;

/** A remote call, as vitest's birpc library frames it. */
interface RemoteCall {
  readonly t: 'q';
  readonly i?: string;
  readonly m: string;
  readonly a: [string, string?];
}

interface Response {
  readonly __vitest_worker_response__: true;
  readonly error?: { readonly stack?: string };
}

/** vitest's own worker, driven as its pool would drive it. There is no Vite server: the order holds every module. */
export class VitestRuntime {
  readonly #listeners = new Set<(message: unknown) => void>();
  #respond: (response: Response) => void = () => {};
  #modules: ModuleServer | undefined;
  #runner: unknown;

  private constructor() {
    init({
      post: (message: RemoteCall | Response) => ('t' in message ? this.#answer(message) : this.#respond(message)),
      on: (listener) => this.#listeners.add(listener),
      off: (listener) => this.#listeners.delete(listener),
      setup: setupEnvironment,
      runTests: (state, traces) => runBaseTests('run', Object.assign(state, { runner: this.#runner }), traces),
      collectTests: () => {},
    });
  }

  static async start(): Promise<VitestRuntime> {
    const runtime = new VitestRuntime();
    const context = { environment: { name: 'node' }, config, pool: 'threads' };
    await runtime.#request({ type: 'start', poolId: 1, workerId: 1, options: {}, traces: { enabled: false }, context });
    return runtime;
  }

  async run(order: TestOrder, report: (event: TestEvent) => void): Promise<void> {
    const modules = new ModuleServer(order);
    this.#modules = modules;
    this.#runner = reportingRunner(report, (file) => modules.pathOf(file) ?? file, order.runDisabledTests);
    const files = order.testFiles.map((path) => ({ filepath: modules.fileOf(path) }));
    await this.#request({ type: 'run', context: { files, workerId: 1, providedContext: {} } });
  }

  #request(request: object): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#respond = ({ error }) => (error ? reject(new Error(error.stack)) : resolve());
      this.#send({ ...request, __vitest_worker_request__: true });
    });
  }

  #answer({ i, m: method, a: [specifier, importer] }: RemoteCall): void {
    try {
      if (i) this.#send({ t: 's', i, r: this.#result(method, specifier, importer) });
    } catch (error) {
      this.#send({ t: 's', i, e: error });
    }
  }

  #result(method: string, specifier: string, importer: string | undefined): unknown {
    if (method === 'resolve') return this.#modules?.resolve(specifier, importer);
    if (method === 'onTaskArtifactRecord') return importer;
    if (method !== 'fetch') return undefined;
    if (specifier !== runnerId) return this.#modules?.fetch(specifier, importer);
    const code = "Object.defineProperty(__vite_ssr_exports__, 'default', { get: () => __vitest_worker__.runner });";
    return { id: runnerId, url: runnerId, file: this.#modules?.fileOf('runner.js'), code };
  }

  #send(message: object): void {
    for (const listener of this.#listeners) listener(message);
  }
}
