import {
  bindingsOf,
  type ClassType,
  erase,
  type Method,
  type Parameter,
  print,
  printParameters,
  substitute,
  variable,
} from './java.js';

function erased(method: Method): Method {
  return {
    ...method,
    typeParameters: [],
    parameters: method.parameters.map(erase),
    result: erase(method.result),
  };
}

/** A method of a supertype as a subtype sees it, with its own type parameters renamed. */
export function inherit(method: Method, parent: ClassType, suffix: string): Method {
  if (parent.args.length < parent.of.parameters.length) return erased(method);
  const values = bindingsOf(parent);
  const typeParameters = method.typeParameters.map((old) => {
    const renamed: Parameter = { name: old.name.charAt(0) + suffix, bounds: [] };
    values.set(old, variable(renamed));
    renamed.bounds = old.bounds.map((bound) => substitute(bound, values));
    return renamed;
  });
  const parameters = method.parameters.map((parameter) => substitute(parameter, values));
  return { ...method, typeParameters, parameters, result: substitute(method.result, values) };
}

/** Whether source can spell the method: substitution may give a type parameter an array as its bound. */
export const canBeWritten = ({ typeParameters }: Method): boolean =>
  typeParameters.every(({ bounds }) => bounds.every(({ kind }) => kind !== 'array'));

/** The declaration of an abstract method. */
export function printMethod({ name, typeParameters, parameters, result }: Method): string {
  const list = parameters.map((type, index) => `${print(type)} p${index}`).join(', ');
  const parts = ['public abstract', printParameters(typeParameters), print(result), `${name}(${list});`];
  return parts.filter(Boolean).join(' ');
}
