import type { Compilation } from '../../compilation/compilation.js';
import { braces } from '../../elements/printing/layout.js';
import type { GeneratedFile } from '../../processing/generated-file.js';
import { elementTree } from './element-tree.js';
import { printDiagnostic } from './print-diagnostic.js';

/** The diagnostics, declarations and generated files of a compilation. One that failed shows no declarations. */
export function printCompilation(compilation: Compilation): string {
  const { diagnostics, generatedFiles } = compilation;
  const hasFailed = diagnostics.some(({ kind }) => kind === 'ERROR');
  // The classes of an annotated package are root elements themselves.
  const trees = (hasFailed ? [] : compilation.rootElements).map((element) =>
    elementTree(element, element.kind === 'PACKAGE' ? { depth: 0 } : {}),
  );
  const sections = [
    diagnostics.map(printDiagnostic).join('\n'),
    ...trees,
    ...generatedFiles.map(printGeneratedFile).sort(),
  ];
  const body = sections.filter((section) => section !== '').join('\n\n');
  return `Compilation ${hasFailed ? 'failed' : 'succeeded'} ${braces(body)}`;
}

function printGeneratedFile({ path, location, kind, content }: GeneratedFile): string {
  // The bytes of a class file depend on the JDK.
  const text = kind === 'CLASS' ? '' : content.replace(/\r\n?/g, '\n');
  return `// GENERATED ${location} ${path}\n${text}`.trimEnd();
}
