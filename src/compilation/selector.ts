import type { Program } from '../binder/program.js';
import {
  childrenOf,
  classOf,
  isExecutableElement,
  isTypeElement,
  packageOf,
  type Element,
} from '../model/element/element.js';
import { didYouMean, nearest } from '../source/suggest.js';
import { listed, LookupError } from './lookup-error.js';
import { selectMember, type MemberSort } from './select-member.js';
import { findTestName, testScope, unknownName } from './type-names.js';

/** How to read a selector. */
export interface SelectOptions {
  /** The declaration from which its names are looked up. With one, `#member` is a member of its class. */
  readonly context?: Element | null;
  /** What to take where a field and a method have the same name. */
  readonly prefer?: MemberSort;
}

const NAME = String.raw`[^\s#/<>(),.]+`;
const SELECTOR = new RegExp(
  String.raw`^(?:(?<sort>module|package|field|method|component)\s+)?(?:(?<module>[^\s#/<>()]+)/)?(?<owner>${NAME}(?:\.${NAME})*)?` +
    String.raw`(?:#(?<member><init>|${NAME})\s*(?:\((?<parameters>[^()]*)\))?)?` +
    String.raw`(?:[#.](?<part>${NAME})|#?<(?<variable>${NAME})>)?$`,
);
const FORMS =
  "'p.A', 'p.A#field', 'p.A#method(int, List)', 'p.A#<init>()', 'p.A#method(int)#parameter' or 'p.A<T>'";

/** The element that a selector names. Throws a `LookupError` if there is none, or more than one. */
export function selectElement(program: Program, selector: string, options: SelectOptions = {}): Element {
  try {
    return select(program, selector, options);
  } catch (error) {
    // A member is easily written as in code: `A.field`, `A.method(int)` or `A::method`.
    const meant = selector.replace(/^([^#(]+)(?:\.|::)(?=[^#(.]+(?:\(|$))/, '$1#');
    if (!(error instanceof LookupError) || meant === selector || !selects(program, meant, options))
      throw error;
    throw new LookupError(`'${selector}' is not a selector: a member follows a '#'.${didYouMean([meant])}`);
  }
}

function selects(program: Program, selector: string, options: SelectOptions): boolean {
  try {
    return !!select(program, selector, options);
  } catch (error) {
    if (error instanceof LookupError) return false;
    throw error;
  }
}

function select(program: Program, selector: string, { context = null, prefer }: SelectOptions): Element {
  const { sort, module, owner, member, parameters, part, variable } =
    SELECTOR.exec(selector.trim())?.groups ?? {};
  const implied = member === undefined ? null : context && classOf(context);
  const only = sort === 'field' || sort === 'method' || sort === 'component' ? sort : undefined;
  if ((!owner && !module && !implied) || (only && member === undefined))
    throw new LookupError(`'${selector}' is not a selector. Write one like ${FORMS}.`);

  const home = module === undefined ? null : selectModule(program, module);
  let element =
    owner === undefined
      ? (home ?? implied!)
      : selectNamed(program, owner, sort, context, member === undefined);
  const actualHome = home && packageOf(element)?.getEnclosingElement();
  if (actualHome && actualHome !== home)
    throw new LookupError(`${element} is not in ${home}, but in ${actualHome}.`);
  if (member !== undefined) {
    if (!isTypeElement(element))
      throw new LookupError(`${element} is not a class, and has no member ${member}.`);
    element = selectMember(element, member, parameters, { only, prefer });
  }
  const inner = part ?? variable;
  return inner === undefined ? element : selectPart(element, inner, variable !== undefined);
}

function selectNamed(
  program: Program,
  name: string,
  sort: string | undefined,
  context: Element | null,
  isWhole: boolean,
): Element {
  if (sort === 'module') return selectModule(program, name);
  const scope = testScope(program, context);
  const parts = name.split('.').map((text) => ({ name: text, at: 0, dotAt: 0 }));
  const type = sort === 'package' ? null : findTestName(scope, parts)?.at(-1)?.element;
  if (type) return type;
  if (program.hasPackage(name)) return program.packageNamed(name);
  const module = sort === undefined ? program.moduleNamed(name) : null;
  if (module) return module;
  if (sort !== 'package' && (!isWhole || /\p{Lu}/u.test(name))) throw unknownName(scope, parts, 'class');

  const hint = didYouMean(nearest(name, program.packageNames()));
  throw hint || sort
    ? new LookupError(`Cannot find the package ${name}.${hint}`)
    : unknownName(scope, parts, 'class or package');
}

function selectModule(program: Program, name: string): Element {
  const module = program.moduleNamed(name);
  if (module) return module;
  const known = program.allModules().map((one) => one.getQualifiedName());
  throw new LookupError(`Cannot find the module ${name}.${didYouMean(nearest(name, known))}`);
}

function selectPart(owner: Element, name: string, isTypeParameter: boolean): Element {
  const parts = childrenOf(owner).filter(
    ({ kind }) => kind === 'TYPE_PARAMETER' || (kind === 'PARAMETER' && !isTypeParameter),
  );
  const found = parts.findLast((part) => part.getSimpleName() === name);
  if (found) return found;
  const what = isTypeParameter || !isExecutableElement(owner) ? 'type parameter' : 'parameter';
  const others = parts.length ? ` It has:${listed(parts.map(String))}` : '';
  throw new LookupError(`${owner.reference} has no ${what} ${name}.${others}`);
}
