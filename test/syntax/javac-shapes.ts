import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { walk } from '../../src/syntax/walk.js';

const pairs = (text: string) => Object.fromEntries(text.split(/\s+/).map((pair) => pair.split(':')));

/** javac's names for the kinds that are one to one. */
const KINDS = pairs(`parenthesized:PARENTHESIZED arrayAccess:ARRAY_ACCESS call:METHOD_INVOCATION
  constructorCall:METHOD_INVOCATION newObject:NEW_CLASS newArray:NEW_ARRAY methodReference:MEMBER_REFERENCE
  lambda:LAMBDA_EXPRESSION cast:TYPE_CAST instanceof:INSTANCE_OF conditional:CONDITIONAL_EXPRESSION
  switchExpression:SWITCH_EXPRESSION empty:EMPTY_STATEMENT labeled:LABELED_STATEMENT assert:ASSERT switch:SWITCH
  expressionStatement:EXPRESSION_STATEMENT while:WHILE_LOOP do:DO_WHILE_LOOP for:FOR_LOOP forEach:ENHANCED_FOR_LOOP
  break:BREAK continue:CONTINUE yield:YIELD return:RETURN throw:THROW synchronized:SYNCHRONIZED try:TRY catch:CATCH
  rule:CASE group:CASE recordPattern:DECONSTRUCTION_PATTERN typePattern:BINDING_PATTERN block:BLOCK`);
const BINARY = pairs(`*:MULTIPLY /:DIVIDE %:REMAINDER +:PLUS -:MINUS <<:LEFT_SHIFT >>:RIGHT_SHIFT <:LESS_THAN
  >>>:UNSIGNED_RIGHT_SHIFT >:GREATER_THAN <=:LESS_THAN_EQUAL >=:GREATER_THAN_EQUAL ==:EQUAL_TO !=:NOT_EQUAL_TO
  &:AND ^:XOR |:OR &&:CONDITIONAL_AND ||:CONDITIONAL_OR`);
const UNARY = pairs('+:UNARY_PLUS -:UNARY_MINUS ~:BITWISE_COMPLEMENT !:LOGICAL_COMPLEMENT');

/** The kinds of which we must have every node. javac makes up nodes of others, or uses them for types too. */
const COMPLETE = new Set([...Object.values(KINDS), ...Object.values(BINARY), 'IF', 'ASSIGNMENT']);
for (const kind of ['NEW_CLASS', 'NEW_ARRAY', 'BLOCK', 'EMPTY_STATEMENT', 'ASSIGNMENT'])
  COMPLETE.delete(kind);

/** The nodes that javac has for one of ours, each as a kind, a start, an end and the place of its faults. */
function shapesOf(node, text: string): unknown[][] {
  const { kind, start, end, at, operator } = node;
  const one = (name: string) => [[name, start, end, at]];
  switch (kind) {
    case 'binary':
      return node.rest.map((step) => [BINARY[step.operator], start, step.operand.end, step.at]);
    case 'if':
      return node.branches.map((branch) => ['IF', branch.start, end, branch.at]);
    case 'assignment':
      return one(operator ? `${BINARY[operator]}_ASSIGNMENT` : 'ASSIGNMENT');
    case 'increment':
      return one(`${node.isPrefix ? 'PREFIX' : 'POSTFIX'}_${operator === '++' ? 'IN' : 'DE'}CREMENT`);
    case 'unary':
      // javac reads a minus and a decimal number as one literal.
      return /^-\s*[1-9][\d_]*l?$/i.test(text.slice(start, end)) ? [] : one(UNARY[operator]);
    case 'switch':
      // javac makes a statement of the expression after an arrow.
      return one('SWITCH').concat(
        node.cases
          .filter(({ body }) => body && body.kind !== 'block' && body.kind !== 'throw')
          .map(({ body, end }) => ['EXPRESSION_STATEMENT', body.start, end, body.start]),
      );
    case 'name':
      return one(node.name.length > 1 ? 'MEMBER_SELECT' : 'IDENTIFIER');
    case 'this':
    case 'super':
      return one(node.qualifier ? 'MEMBER_SELECT' : 'IDENTIFIER');
    case 'fieldAccess':
    case 'classLiteral':
      return one('MEMBER_SELECT');
    default:
      return Object.hasOwn(KINDS, kind) ? one(KINDS[kind]) : [];
  }
}

/** For each source, the nodes of javac's tree. */
export function javacShapes(jdk: string, sources: string[]): string[][] {
  const program = fileURLToPath(new URL('TreeShapes.java', import.meta.url));
  const flags = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xss256m'];
  const exported = '--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED';
  const options = { input: sources.join('\0'), encoding: 'utf8', maxBuffer: 2 ** 29 } as const;
  const output = execFileSync(join(jdk, 'bin/java'), [...flags, exported, program], options);
  return output.split(/\r?\n/, sources.length).map((line) => line.split(','));
}

/** The nodes that only one of our tree and javac's has. */
export function differingShapes(unit, text: string, theirs: string[]): string[] {
  const ours = new Set<string>();
  const unlisted = new Set();
  for (const type of unit.classes) {
    walk(type, (node) => {
      // javac's block of a static initializer starts at the modifier.
      if (node.kind === 'initializer') unlisted.add(node.body);
      // Its resource that is a name ends after any semicolon.
      if (node.kind === 'try') for (const resource of node.resources) unlisted.add(resource);
      if (!unlisted.has(node)) for (const shape of shapesOf(node, text)) ours.add(shape.join(' '));
    });
  }
  const known = new Set(theirs);
  const shown = (side: string, shape: string) => {
    const [, start, end] = shape.split(' ').map(Number);
    return `${side}: ${shape}: ${text.slice(start, Math.min(end, start + 60))}`;
  };
  return [
    ...[...ours].filter((shape) => !known.has(shape)).map((shape) => shown('ours', shape)),
    ...theirs
      .filter((shape) => COMPLETE.has(shape.split(' ')[0]) && !ours.has(shape))
      .map((shape) => shown('javac', shape)),
  ];
}
