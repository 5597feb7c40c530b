import type { Case } from '../harness/cases.js';
import {
  type ClassType,
  type Declaration,
  type Method,
  type Parameter,
  print,
  printParameters,
} from './java.js';
import { canBeWritten, inherit, printMethod } from './methods.js';
import { Random } from './random.js';
import { TypeMaker } from './types.js';

const indent = (lines: string[]) => lines.map((line) => `  ${line}`);

function ancestorsOf(declaration: Declaration): Declaration[] {
  return [declaration, ...declaration.parents.flatMap(({ of }) => ancestorsOf(of))];
}

/** Writes a hierarchy of generic classes and interfaces, each of which may use those before it. */
class Program {
  private readonly types: TypeMaker;
  private methodCount = 0;

  constructor(private readonly random: Random) {
    this.types = new TypeMaker(random);
  }

  write(): string {
    const declarations = this.random.some(5, 8, (index) => this.topLevel(index));
    const scope = this.types.parameters(['X', 'Y'], []);
    const uses = this.random.some(14, 20, (index) => {
      const type = this.types.of(this.random.pick(this.types.declared), scope, this.random.below(3), true);
      return `${print(type)} use${index};`;
    });
    const header = ['package g;', 'import java.util.*;'];
    const user = [`class Uses${printParameters(scope)} {`, ...indent(uses), '}', ''];
    return [...header, ...declarations.flat(), ...user].join('\n');
  }

  private topLevel(index: number): string[] {
    const isInterface = this.random.percent(45);
    const names = this.random.some(this.random.percent(85) ? 1 : 0, 2, (i) => `${'TU'.charAt(i)}${index}`);
    const parameters = this.types.parameters(names, []);
    const name = `${isInterface ? 'I' : 'C'}${index}`;
    const declaration: Declaration = { name, isInterface, parameters, parents: [], methods: [] };
    declaration.parents = this.parentsFor(declaration, parameters);
    this.types.declared.push(declaration);
    const members = this.methods(declaration, index);
    if (!isInterface) members.push(...this.fields(parameters));
    if (!isInterface && this.random.percent(50)) members.push(...this.inner(declaration, index));
    return [`${this.header(declaration)} {`, ...indent(members), '}'];
  }

  private inner(outer: Declaration, index: number): string[] {
    const parameters = this.types.parameters(this.random.percent(60) ? [`V${index}`] : [], outer.parameters);
    const name = `In${index}`;
    const declaration: Declaration = {
      name,
      isInterface: false,
      parameters,
      outer,
      parents: [],
      methods: [],
    };
    const scope = [...outer.parameters, ...parameters];
    declaration.parents = this.parentsFor(declaration, scope);
    this.types.declared.push(declaration);
    return [`${this.header(declaration)} {`, ...indent(this.fields(scope)), '}'];
  }

  /** Parents seldom share an ancestor, since they would mostly inherit it with different arguments. */
  private parentsFor(child: Declaration, scope: Parameter[]): ClassType[] {
    const parents: ClassType[] = [];
    for (const candidate of this.types.declared.filter(({ outer }) => !outer).reverse()) {
      const mayExtend =
        candidate.isInterface || (!child.isInterface && parents.every((p) => p.of.isInterface));
      const taken = parents.flatMap(({ of }) => ancestorsOf(of));
      const isDiamond = ancestorsOf(candidate).some((ancestor) => taken.includes(ancestor));
      if (mayExtend && this.random.percent(isDiamond ? 1 : 55)) {
        parents.push(this.types.of(candidate, scope, 1, false));
      }
    }
    return parents;
  }

  private header({ name, isInterface, parameters, parents }: Declaration): string {
    const clause = (word: string, types: ClassType[]) =>
      types.length > 0 ? ` ${word} ${types.map(print).join(', ')}` : '';
    const interfaces = parents.filter(({ of }) => of.isInterface);
    const superclass = parents.filter(({ of }) => !of.isInterface);
    const start = name + printParameters(parameters);
    if (isInterface) return `interface ${start}${clause('extends', interfaces)}`;
    return `abstract class ${start}${clause('extends', superclass)}${clause('implements', interfaces)}`;
  }

  private fields(scope: Parameter[]): string[] {
    return this.random.some(1, 3, (index) => `${print(this.types.any(scope, 2))} field${index};`);
  }

  private methods(declaration: Declaration, index: number): string[] {
    const inherited = declaration.parents.flatMap((parent) =>
      parent.of.methods.map((method) => inherit(method, parent, String(index))),
    );
    const overriding = inherited.filter((method) => canBeWritten(method) && this.random.percent(45));
    const fresh = this.random.some(1, 2, () => this.method(declaration.parameters, inherited, index));
    declaration.methods = [...inherited, ...fresh];
    return [...overriding.map((method) => `@Override ${printMethod(method)}`), ...fresh.map(printMethod)];
  }

  /** A new method, which now and then overloads an inherited one, or clashes with it. */
  private method(outerScope: Parameter[], inherited: Method[], index: number): Method {
    const names = this.random.percent(40) ? this.random.some(1, 2, (i) => `${'MN'.charAt(i)}${index}`) : [];
    const typeParameters = this.types.parameters(names, outerScope);
    const scope = [...outerScope, ...typeParameters];
    const overloads = inherited.length > 0 && this.random.percent(20);
    return {
      name: overloads ? this.random.pick(inherited).name : `m${this.methodCount++}`,
      typeParameters,
      parameters: this.random.some(overloads ? 1 : 0, 2, () => this.types.any(scope, 1)),
      result: this.types.any(scope, 2),
    };
  }
}

/** A generic hierarchy for each seed in the range, both ends included. */
export function generatedCases(from: number, to: number): Case[] {
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, offset) => ({
    name: `generated/seed-${from + offset}`,
    settings: { pairs: ['1200'] },
    sources: [{ path: 'g/Uses.java', content: new Program(new Random(from + offset)).write() }],
    library: [],
  }));
}
