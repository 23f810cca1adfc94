import type { Language } from '../language.ts';
import { draftProbes } from './draft-probes.ts';
import { projectFiles } from './project-files.ts';

export const java: Language = {
  title: 'Java',
  finalKeyword: 'final',
  finalAdvice: 'Make the class final.',
  hideTypeAdvice: 'Make it package-private, with no access modifier.',
  isSource: (path) => path.endsWith('.java'),
  audience(access, type) {
    const neighbours = `any class in ${type.group || 'the same package'}`;
    return {
      private: `only ${type.simpleName}`,
      package: neighbours,
      protected: `any subclass and ${neighbours}`,
      public: 'any class',
    }[access];
  },
  projectFiles,
  isProjectExtra: (path, text) =>
    path.endsWith('module-info.java') || /(^|;)\s*import\s+(static\s+)?(org\.junit|org\.testng|encap)\./m.test(text),
  draftProbes,
  toolchain: () => import('./toolchain.ts'),
};
