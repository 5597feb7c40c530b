import { walk } from '../../syntax/walk.js';
import type { BoundFixture } from './bind.js';
import { stemOf } from './spelling.js';

/** The names that one generated source declares. Methods and variables do not get in each other's way. */
export interface DeclaredNames {
  readonly methods: ReadonlySet<string>;
  /** Its fields, parameters and local variables. */
  readonly variables: ReadonlySet<string>;
}

/** What each generated source declares. An accessor stands for its property. */
export function generatedNames({ generated }: BoundFixture): DeclaredNames[] {
  return generated.map(({ tree }) => {
    const [methods, variables] = [new Set<string>(), new Set<string>()];
    for (const root of tree.classes)
      walk(root, (node) => {
        if (node.kind === 'method') methods.add(stemOf(node.name));
        if (node.kind === 'field' || node.kind === 'variable') variables.add(node.name);
        if (node.kind === 'method' || node.kind === 'constructor')
          for (const { name } of node.parameters) variables.add(name);
      });
    variables.delete('');
    return { methods, variables };
  });
}
