import type { SourceClass } from '../../binder/unit.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Lambda } from '../../syntax/tree.js';
import type { Facts, LocalVariable, Report } from '../facts.js';
import { Assignment } from './assignment.js';
import { Exceptions } from './exceptions.js';
import { complainTo, SILENT } from './complain.js';
import { Reachability } from './reachability.js';

export { breaksOutOf, canCompleteNormally } from './reachability.js';

/** Checks the flow of a top-level class that has been typed without error, and of all the classes within it. */
export function checkFlow(source: SourceClass, facts: Facts, report: Report): void {
  const complain = complainTo(report);
  new Reachability(facts, complain).class(source);
  const assignment = new Assignment(facts, complain);
  assignment.class(source);
  const { variables } = assignment;
  new Exceptions(facts, complain, (variable) => variables.reassigned.has(variable), report).class(source);
  variables.checkCaptures();
}

/** The checked exceptions that the typed body of a lambda can throw (JLS 11.2, 18.2.5). */
export function thrownBy(lambda: Lambda, facts: Facts): TypeMirror[] {
  let assignment: Assignment | undefined;
  const isReassigned = (variable: LocalVariable): boolean => {
    if (!assignment) (assignment = new Assignment(facts, SILENT)).expression(lambda);
    return assignment.variables.reassigned.has(variable);
  };
  const exceptions = new OwnExceptions(facts, SILENT, isReassigned);
  if (lambda.body.kind === 'block') exceptions.statement(lambda.body);
  else exceptions.expression(lambda.body);
  return [...new Map(exceptions.escapes.map(({ type }) => [type.identity, type])).values()];
}

/** Nothing escapes from a lambda within the body, so there is no need to look. */
class OwnExceptions extends Exceptions {
  protected override lambda(): void {}
}
