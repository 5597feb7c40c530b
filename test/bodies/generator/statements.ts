import { Random } from '../../conformance/generator/random.js';
import { METHODS, TYPES } from './world.js';

const LITERALS = ['1', '1L', "'c'", '2.0', '""', 'null', 'true', '300'];
const LISTS = TYPES.filter((type) => /^(List|ArrayList|U$)/.test(type));
const MEMBERS = [
  '.get()',
  '.get(0)',
  '.length()',
  '.intValue()',
  '.toString()',
  '.getClass()',
  '.value',
  '[0]',
];
const OPERATORS = ['+', '*', '==', '<', '&', '<<'];
const REFERENCES = [
  ['String::new', 'ArrayList::new', 'this::any', 'this::none', 'this::hashCode', 'List::of', 'System::gc'],
  `this::id this::list this::first this::max this::plain String::length String::valueOf Object::toString List::size
   Box::get Box::new List::of Integer::valueOf int[]::new Number::intValue`.split(/\s+/),
  ['this::pick', 'this::self', 'Integer::sum', 'String::concat', 'Math::max', 'this::add'],
];

/** Writes random expressions, most of which are near the border between valid and not. */
class Writer {
  private names = 0;

  constructor(private readonly random: Random) {}

  statement(): string {
    const { random } = this;
    const [type, variable] = [random.pick(TYPES), this.variable(TYPES)];
    return random.pick([
      () => `${type} r = ${this.call(2, [])};`,
      () => `${type} r = ${this.call(1, [])};`,
      () => `${random.pick(LISTS)} r = ${this.call(2, [])};`,
      () => `Object r = ${this.call(2, [])};`,
      () => `Object r = ${this.call(3, [])};`,
      () => `var r = ${this.value(2, [])}; ${type} s = r;`,
      () => `${type} r = ${this.value(2, [])};`,
      () => `Object r = (${type}) ${this.value(random.below(2), [])};`,
      () => `Object r = ${this.value(1, [])} ${random.pick(OPERATORS)} ${variable};`,
      () => `Object r = ${variable} instanceof ${type};`,
      () => `${variable} ${random.pick(['+=', '=', '*='])} ${this.value(1, [])};`,
    ])();
  }

  private variable(types: string[]): string {
    return `v${TYPES.indexOf(this.random.pick(types))}`;
  }

  private value(depth: number, locals: string[]): string {
    const { random } = this;
    if (depth <= 0 || random.percent(30)) {
      if (locals.length > 0 && random.percent(65)) return random.pick(locals);
      return random.percent(25) ? random.pick(LITERALS) : this.variable(TYPES);
    }
    const inner = () => this.value(depth - 1, locals);
    if (random.percent(15)) return `(v5 ? ${inner()} : ${inner()})`;
    if (random.percent(5)) return `(switch (v0) { case 0 -> ${inner()}; default -> ${inner()}; })`;
    if (random.percent(12)) return `(${inner()})${random.pick(MEMBERS)}`;
    return this.call(depth, locals);
  }

  private call(depth: number, locals: string[]): string {
    const [name, parameters] = this.random.pick(METHODS);
    const passed = [...parameters].map((sort) => {
      if (sort === 'l' && this.random.percent(depth > 1 ? 50 : 85)) return this.variable(LISTS);
      return /\d/.test(sort) ? this.function(+sort, depth - 1, locals) : this.value(depth - 1, locals);
    });
    return `${name}(${passed.join(', ')})`;
  }

  private function(arity: number, depth: number, locals: string[]): string {
    const { random } = this;
    if (random.percent(30)) return random.pick(REFERENCES[arity]);
    const names = Array.from({ length: arity }, () => `p${this.names++}`);
    const type = random.percent(15)
      ? `${random.pick(['String', 'Object', 'Integer', 'Number', 'List<?>'])} `
      : '';
    const result = () => this.value(depth + random.below(2), [...locals, ...names]);
    const body = random.percent(12) ? `{ if (v5) return ${result()}; return ${result()}; }` : result();
    return `(${names.map((name) => type + name).join(', ')}) -> ${body}`;
  }
}

/** The statement of a seed, for the body of a method of `PRELUDE`. */
export const statementOf = (seed: number): string => new Writer(new Random(seed)).statement();
