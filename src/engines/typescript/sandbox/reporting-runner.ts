import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  type RunnerTask,
  type RunnerTestCase,
  type RunnerTestFile,
  type RunnerTestSuite,
  TestRunner,
  vi,
} from 'vitest';
import type { TestEvent, Thrown } from './messages.ts';

type TestError = NonNullable<NonNullable<RunnerTask['result']>['errors']>[number];

/** vitest's runner, telling of each step before it is taken. vitest's own reports are batched, so a hang would lose them. */
export function reportingRunner(
  report: (event: TestEvent) => void,
  pathOf: (file: string) => string,
  runDisabledTests: boolean,
): typeof TestRunner {
  return class extends TestRunner {
    onBeforeCollect([file = '']: string[]): void {
      report({ kind: 'loading', file: pathOf(file) });
    }

    async onCollected([file]: RunnerTestFile[]): Promise<void> {
      await nextTurn();
      if (!file || file.result?.errors) return;
      if (runDisabledTests) enable(file);
      report({
        kind: 'listed',
        tests: testsIn(file).map((test) => ({ id: test.id, name: nameOf(test), disabled: test.mode !== 'run' })),
      });
    }

    override async onBeforeRunTask(test: RunnerTestCase): Promise<void> {
      await super.onBeforeRunTask(test);
      if (test.mode === 'run') report({ kind: 'running', id: test.id });
    }

    override async onAfterRunTask(test: RunnerTestCase): Promise<void> {
      // Node reports a rejection that nobody handled only between turns, and it should fall on this test.
      await nextTurn();
      super.onAfterRunTask(test);
      reportResult(test);
    }

    override async onAfterRunSuite(suite: RunnerTestSuite): Promise<void> {
      await super.onAfterRunSuite(suite);
      // vitest has no hook for a test that skips itself.
      for (const task of suite.tasks) if (task.type === 'test' && skippedItself(task)) reportResult(task);
    }

    override onAfterRunFiles([file]: RunnerTestFile[] = []): void {
      super.onAfterRunFiles();
      for (const task of file ? tasksIn(file) : []) {
        const error = task.result?.errors?.[0];
        if (error) report({ kind: 'broke', ids: testsIn(task).map(({ id }) => id), thrown: thrownOf(error) });
      }
      vi.useRealTimers().unstubAllGlobals().unstubAllEnvs();
    }
  };

  function reportResult({ id, result }: RunnerTestCase): void {
    const error = result?.errors?.[0];
    const status = result?.state === 'skip' ? 'disabled' : result?.state === 'pass' ? 'pass' : 'fail';
    report({ kind: 'ran', id, status, thrown: error && thrownOf(error) });
  }
}

function tasksIn(task: RunnerTask): RunnerTask[] {
  return task.type === 'test' ? [task] : [task, ...task.tasks.flatMap(tasksIn)];
}

function testsIn(task: RunnerTask): RunnerTestCase[] {
  return tasksIn(task).filter((each) => each.type === 'test');
}

/** Unlike one that was skipped because a hook before it failed. */
function skippedItself({ result }: RunnerTestCase): boolean {
  return result !== undefined && 'pending' in result && result.pending === true;
}

function nameOf(task: RunnerTask): string {
  return task.suite ? `${nameOf(task.suite)} > ${task.name}` : task.name;
}

function enable(file: RunnerTestFile): void {
  for (const task of tasksIn(file)) {
    if (task.mode === 'skip' && (task.type === 'suite' || TestRunner.getTestFn(task))) task.mode = 'run';
  }
}

function thrownOf({ name, message, stack, expected, actual, diff }: TestError): Thrown {
  const values = diff && typeof expected === 'string' && typeof actual === 'string' ? { expected, actual } : undefined;
  return { name: String(name ?? ''), message: String(message ?? ''), stack: String(stack ?? ''), values };
}
