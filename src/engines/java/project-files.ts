import type { Sources } from '../engine.ts';

/** Tells both editors that the folder is the source root. Otherwise they take each package line for an error. */
export function projectFiles(name: string): Sources {
  const module = `${name.replace(/[^\w.-]/g, '-')}.iml`;
  const settings = { 'java.project.sourcePaths': ['.'], 'java.project.outputPath': 'out' };
  return {
    '.vscode/settings.json': `${JSON.stringify(settings, null, 2)}\n`,
    '.idea/modules.xml': `<?xml version="1.0" encoding="UTF-8"?>
<project version="4">
  <component name="ProjectModuleManager">
    <modules>
      <module fileurl="file://$PROJECT_DIR$/.idea/${module}" filepath="$PROJECT_DIR$/.idea/${module}" />
    </modules>
  </component>
</project>
`,
    '.idea/misc.xml': `<?xml version="1.0" encoding="UTF-8"?>
<project version="4">
  <component name="ProjectRootManager" version="2" languageLevel="JDK_17">
    <output url="file://$PROJECT_DIR$/out" />
  </component>
</project>
`,
    [`.idea/${module}`]: `<?xml version="1.0" encoding="UTF-8"?>
<module type="JAVA_MODULE" version="4">
  <component name="NewModuleRootManager" inherit-compiler-output="true">
    <exclude-output />
    <content url="file://$MODULE_DIR$">
      <sourceFolder url="file://$MODULE_DIR$" isTestSource="false" />
    </content>
    <orderEntry type="inheritedJdk" />
    <orderEntry type="sourceFolder" forTests="false" />
  </component>
</module>
`,
  };
}
