import { UserError } from '../../platform/user-error.ts';
import type { Engine, Finding } from '../engine.ts';
import { suppliedJars } from './jar-stores.ts';
import { JavaEngine } from './java-engine.ts';
import { findJdk } from './jdk.ts';
import { findLibrary, type LibraryName, libraryAdvice } from './libraries.ts';

export function createEngine(): Engine {
  return new JavaEngine();
}

export async function diagnose(): Promise<readonly Finding[]> {
  return [await diagnoseJdk(), diagnoseLibrary('JUnit 5'), diagnoseLibrary('AssertJ')];
}

async function diagnoseJdk(): Promise<Finding> {
  try {
    const { version, home } = await findJdk();
    return { subject: 'JDK', status: 'ok', detail: `${version} in ${home}` };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { subject: 'JDK', status: 'missing', detail: error.message, fix: error.fix };
  }
}

function diagnoseLibrary(subject: LibraryName): Finding {
  const library = findLibrary(subject, suppliedJars([]));
  if (library) return { subject, status: 'ok', detail: `${library.version} from ${library.source}`.trim() };
  const detail = 'Not found. Only packs whose tests use it need it, and they may bring their own.';
  return { subject, status: 'optional', detail, fix: libraryAdvice(subject) };
}
