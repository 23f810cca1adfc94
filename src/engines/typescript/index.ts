import type { Language } from '../language.ts';
import { draftProbes } from './draft-probes.ts';
import { isDeclarationFile, projectFiles } from './project.ts';

export const typescript: Language = {
  title: 'TypeScript',
  finalKeyword: 'readonly',
  isSource: (path) => /\.[cm]?ts$/.test(path) && !isDeclarationFile(path),
  finalAdvice: 'Make its constructor private.',
  hideTypeAdvice: 'Stop exporting it.',
  audience: (access, type) =>
    ({
      private: `only ${type.simpleName}`,
      package: `any code in ${type.group}`,
      protected: 'any subclass',
      public: 'any code',
    })[access],
  projectFiles,
  isProjectExtra: (path) => /\.(test|spec|config)\.[cm]?ts$/.test(path),
  draftProbes,
  toolchain: () => import('./toolchain.ts'),
};
