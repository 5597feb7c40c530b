import { nameAt, nameText, type Unit } from '../binder/unit.js';
import { error, lackOfFeature, type Message } from '../messages/message.js';
import type {
  Directive,
  ExportsDirective,
  OpensDirective,
  ProvidesDirective,
} from '../model/element/directives.js';
import { isExecutableElement, type Element } from '../model/element/element.js';
import { CONSTRUCTOR_NAME } from '../model/element/executable-element.js';
import type { ModuleElement } from '../model/element/module-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import type { DirectiveNode } from '../syntax/tree.js';
import { isSubclass } from '../types/ancestry.js';
import { isSubtype } from '../types/relation.js';
import { checkDeprecated } from './deprecation.js';

const REPEATED = {
  REQUIRES: 'duplicate.requires',
  EXPORTS: 'conflicting.exports',
  OPENS: 'conflicting.opens',
  USES: 'duplicate.uses',
  PROVIDES: 'repeated.provides.for.service',
} as const;

/** The directives of a module (JLS 7.7). */
export function checkModule(unit: Unit): void {
  const module = unit.program.sourceModule;
  const tree = unit.tree.module;
  if (!tree || !module || unit.treeOf(module) !== tree) return;
  for (const { name, dotAt } of tree.name)
    if (/\d$/.test(name)) unit.warning(dotAt, 'poor.choice.for.module.name', name);
  const seen = new Set<string>();
  const written = module.getDirectives().filter(({ origin }) => origin === 'EXPLICIT');
  for (const [i, directive] of written.entries()) {
    const node = tree.directives[i]!;
    const key = `${directive.kind} ${directive.subject}`;
    if (seen.has(key))
      unit.error(
        directive.kind === 'USES' ? node.at : nameAt(node.name),
        REPEATED[directive.kind],
        directive.subject,
      );
    seen.add(key);
    checkDirective(unit, module, directive, node);
  }
}

function checkDirective(unit: Unit, module: ModuleElement, directive: Directive, node: DirectiveNode): void {
  const at = nameAt(node.name);
  if (directive.kind === 'REQUIRES') {
    const required = directive.getDependency();
    if (required.has(Flag.MISSING)) unit.error(at, 'module.not.found', required);
    else if (required === module) unit.error(at, 'cyclic.requires', required);
    else if (required.getQualifiedName() === 'java.base') checkRequiresBase(unit, node.at, node.modifiers);
  } else if (directive.kind === 'USES') {
    checkDeprecated(unit, at, directive.getService());
    if (directive.getService().kind === 'ENUM')
      unit.error(at, 'service.definition.is.enum', directive.getService());
  } else if (directive.kind === 'PROVIDES') {
    checkProviders(unit, module, directive, node);
  } else {
    checkPackage(unit, module, directive, node);
  }
}

function checkPackage(
  unit: Unit,
  module: ModuleElement,
  directive: ExportsDirective | OpensDirective,
  node: DirectiveNode,
): void {
  const target = directive.getPackage();
  const isOwn = module.getEnclosedElements().includes(target);
  if (directive.kind === 'EXPORTS') {
    if (!isOwn || target.getEnclosedElements().length === 0)
      unit.error(nameAt(node.name), 'package.empty.or.not.found', target);
  } else if (module.isOpen()) {
    unit.error(node.at, 'no.opens.unless.strong');
  } else if (!isOwn) {
    unit.warning(nameAt(node.name), 'package.empty.or.not.found', target);
  }
  const names = node.targets.map(nameText);
  for (const [i, name] of names.entries()) {
    const at = nameAt(node.targets[i]!);
    if (names.indexOf(name) < i)
      unit.error(
        at,
        directive.kind === 'EXPORTS' ? 'conflicting.exports.to.module' : 'conflicting.opens.to.module',
        name,
      );
    else if (!unit.program.moduleNamed(name)) unit.warning(at, 'module.not.found', name);
  }
}

function checkProviders(
  unit: Unit,
  module: ModuleElement,
  directive: ProvidesDirective,
  node: DirectiveNode,
): void {
  const service = directive.getService();
  const providers = directive.getImplementations();
  const isKnown = (other: Directive): boolean =>
    (other.kind === 'USES' && other.subject === service) ||
    (other.kind === 'EXPORTS' && other.subject === service.package);
  if (service.isFromSource && !module.getDirectives().some(isKnown))
    unit.warning(node.at, 'service.provided.but.not.exported.or.used', service);
  for (const [i, provider] of providers.entries()) {
    if (provider.has(Flag.MISSING) || service.has(Flag.MISSING)) continue;
    const at = nameAt(node.targets[i]!);
    const fault =
      providers.indexOf(provider) < i
        ? error('duplicate.provides', provider)
        : faultOfProvider(provider, service);
    if (fault) unit.report({ at, message: fault });
    if (provider.package.getEnclosingElement() !== module)
      unit.error(node.at, 'service.implementation.not.in.right.module', provider);
  }
}

function faultOfProvider(provider: TypeElement, service: TypeElement): Message | null {
  if (!provider.has(Flag.PUBLIC)) return error('not.def.public', provider);
  const hasNoParameters = (member: Element): boolean =>
    isExecutableElement(member) && member.getParameters().length === 0;
  const factory = provider
    .methods('provider')
    .find((method) => method.has(Flag.PUBLIC) && method.has(Flag.STATIC) && hasNoParameters(method));
  if (factory) {
    return isSubtype(factory.getReturnType(), service.rawType())
      ? null
      : error(
          'service.implementation.provider.return.must.be.subtype.of.service.interface',
          provider,
          service,
        );
  }
  if (!isSubclass(provider, service))
    return error('service.implementation.must.be.subtype.of.service.interface', provider, service);
  if (provider.has(Flag.ABSTRACT)) return error('service.implementation.is.abstract', provider);
  if (provider.outerInstance) return error('service.implementation.is.inner', provider);
  const constructor = provider.membersNamed(CONSTRUCTOR_NAME).find(hasNoParameters);
  if (!constructor) return error('service.implementation.doesnt.have.a.no.args.constructor', provider);
  return constructor.has(Flag.PUBLIC)
    ? null
    : error('service.implementation.no.args.constructor.not.public', provider);
}

/** JLS 7.7.1 */
function checkRequiresBase(unit: Unit, at: number, modifiers: readonly string[]): void {
  const { level } = unit.program;
  if (modifiers.includes('transitive')) {
    const refusal = level.refusal('transitiveJavaBase');
    if (!level.has('knowsTransitiveJavaBase')) unit.error(at, 'modifier.not.allowed.here', 'transitive');
    else if (refusal) unit.report({ at, message: lackOfFeature(refusal) });
  }
  if (modifiers.includes('static')) unit.error(at, 'mod.not.allowed.here/declaration', 'static');
}
