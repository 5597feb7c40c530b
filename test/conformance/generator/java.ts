// The little of Java's types that the generator needs in order to write programs that are mostly valid.

/** A type parameter. */
export interface Parameter {
  name: string;
  bounds: Type[];
}

/** A generated method. */
export interface Method {
  name: string;
  typeParameters: Parameter[];
  parameters: Type[];
  result: Type;
}

/** A generated class or interface, or one of the platform. */
export interface Declaration {
  name: string;
  isInterface: boolean;
  parameters: Parameter[];
  outer?: Declaration;
  parents: ClassType[];
  methods: Method[];
}

/** A generic class with no arguments is raw. */
export interface ClassType {
  kind: 'class';
  of: Declaration;
  args: Type[];
  outer?: ClassType;
}

/** A type as it is written. */
export type Type =
  | ClassType
  | { kind: 'variable'; of: Parameter }
  | { kind: 'array'; component: Type }
  | { kind: 'primitive'; name: string }
  | { kind: 'wildcard'; relation?: 'extends' | 'super'; bound?: Type };

/** The type of a class with the given arguments. */
export const classType = (of: Declaration, ...args: Type[]): ClassType => ({ kind: 'class', of, args });

/** A use of a type parameter. */
export const variable = (of: Parameter): Type => ({ kind: 'variable', of });

function platform(name: string, ...parameters: string[]): Declaration {
  const unbounded = parameters.map((parameter) => ({ name: parameter, bounds: [] }));
  return { name, isInterface: false, parameters: unbounded, parents: [], methods: [] };
}

/** Classes of the platform that programs use. */
export const OBJECT = classType(platform('Object'));
export const NUMBER = classType(platform('Number'));
export const INTEGER = classType(platform('Integer'));
export const STRING = classType(platform('String'));
export const SERIALIZABLE = classType(platform('java.io.Serializable'));
export const COMPARABLE = platform('Comparable', 'T');
export const CONTAINERS = [platform('List', 'E'), platform('Collection', 'E'), platform('Map', 'K', 'V')];

/** The source text of a type. */
export function print(type: Type): string {
  switch (type.kind) {
    case 'primitive':
      return type.name;
    case 'variable':
      return type.of.name;
    case 'array':
      return `${print(type.component)}[]`;
    case 'wildcard':
      return type.bound ? `? ${type.relation} ${print(type.bound)}` : '?';
    case 'class': {
      const outer = type.outer ? `${print(type.outer)}.` : '';
      return `${outer}${type.of.name}${type.args.length > 0 ? `<${type.args.map(print).join(', ')}>` : ''}`;
    }
  }
}

/** The source text of a list of type parameters. */
export function printParameters(parameters: Parameter[]): string {
  const each = parameters.map(({ name, bounds }) =>
    bounds.length > 0 ? `${name} extends ${bounds.map(print).join(' & ')}` : name,
  );
  return each.length > 0 ? `<${each.join(', ')}>` : '';
}

/** Replaces type variables. */
export function substitute(type: Type, values: ReadonlyMap<Parameter, Type>): Type {
  const inPart = (part: Type) => substitute(part, values);
  switch (type.kind) {
    case 'primitive':
      return type;
    case 'variable':
      return values.get(type.of) ?? type;
    case 'array':
      return { ...type, component: inPart(type.component) };
    case 'wildcard':
      return { ...type, bound: type.bound && inPart(type.bound) };
    case 'class':
      return { ...type, args: type.args.map(inPart), outer: type.outer && (inPart(type.outer) as ClassType) };
  }
}

/** The erasure of a type (JLS 4.6). */
export function erase(type: Type): Type {
  if (type.kind === 'variable') return erase(type.of.bounds[0] ?? OBJECT);
  if (type.kind === 'array') return { ...type, component: erase(type.component) };
  if (type.kind !== 'class') return type;
  return { ...type, args: [], outer: type.of.outer && classType(type.of.outer) };
}

/** Pairs the parameters of a class with the arguments of a type of it. */
export function bindingsOf({ of, args }: ClassType): Map<Parameter, Type> {
  return new Map(of.parameters.map((parameter, i) => [parameter, args[i] ?? erase(variable(parameter))]));
}
