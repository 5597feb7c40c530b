import type { Directive } from '../../model/element/directives.js';
import type { ModuleElement } from '../../model/element/module-element.js';
import { Flag } from '../../model/flags.js';
import { braces } from './layout.js';
import { MISSING, printClassName } from './print-type.js';
import type { PrintOptions } from './selection.js';

/** A module after its annotations, with its directives. */
export function printModule(module: ModuleElement, { depth, implicit }: PrintOptions): string {
  if (module.isUnnamed()) return '// unnamed module';
  const directives = module
    .getDirectives()
    .filter(({ origin }) => implicit || origin === 'EXPLICIT')
    .map(printDirective);
  const header = `${module.isOpen() ? 'open ' : ''}module ${moduleName(module)}`;
  const note = module.has(Flag.AUTOMATIC) ? ' // automatic' : '';
  return `${header} ${braces(depth === 0 ? null : directives.join('\n'))}${note}`;
}

/** A directive of a module. */
export function printDirective(directive: Directive): string {
  const note = directive.origin === 'EXPLICIT' ? '' : ' // implicit';
  return `${directive.kind.toLowerCase()} ${operandsOf(directive)};${note}`;
}

function operandsOf(directive: Directive): string {
  switch (directive.kind) {
    case 'REQUIRES': {
      const modifiers =
        (directive.isStatic() ? 'static ' : '') + (directive.isTransitive() ? 'transitive ' : '');
      return modifiers + moduleName(directive.getDependency());
    }
    case 'EXPORTS':
    case 'OPENS': {
      const targets = directive.getTargetModules();
      return directive.getPackage().getQualifiedName() + (targets ? ` to ${targets.join(', ')}` : '');
    }
    case 'USES':
      return printClassName(directive.getService());
    case 'PROVIDES': {
      const implementations = directive.getImplementations().map(printClassName);
      return `${printClassName(directive.getService())} with ${implementations.join(', ')}`;
    }
  }
}

function moduleName(module: ModuleElement): string {
  return (module.has(Flag.MISSING) ? MISSING : '') + module.getQualifiedName();
}
