import type { Execution, Sources } from '../../engine.ts';
import { isDeclarationFile } from '../project.ts';
import type { Ending } from './sandbox.ts';
import { faultMessage } from './wording.ts';

export function mainFile(sources: Sources): string | undefined {
  const paths = Object.keys(sources).filter((path) => /\.[cm]?ts$/.test(path) && !isDeclarationFile(path));
  return paths.includes('main.ts') ? 'main.ts' : paths.at(-1);
}

export function executionOf({ output, fault }: Ending): Execution {
  if (!fault || (fault.kind === 'exit' && fault.code === 0)) return { kind: 'finished', output };
  if ('thrown' in fault) return { kind: 'threw', output, exception: fault.thrown.name, message: fault.thrown.message };
  return { kind: 'stopped', output, reason: faultMessage(fault) };
}
