import { familyOf, type ModelObject } from '../../model/model-object.js';

/** Makes `toEqual` and its kin agree with `equals` on model objects. For `expect.addEqualityTesters`. */
export function equalityTester(a: unknown, b: unknown): boolean | undefined {
  return isModelObject(a) && isModelObject(b) ? a.equals(b) : undefined;
}

/** A tester sees every value of a user's tests, also mocks that answer any property with a function. */
function isModelObject(value: unknown): value is ModelObject {
  return typeof familyOf(value) === 'string';
}
