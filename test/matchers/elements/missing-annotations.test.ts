import { compile, java } from 'expect-java';
import { expect, test } from 'vitest';
import { failureOf } from '../support.js';

const model = compile(
  [
    java`
      package p;
      import a.b.Json;
      import a.b.Ignore;
      import a.b.Json.Include;
      @Json(include = Include.NON_NULL, state = Thread.State.NEW, using = { String.class, c.Codec.class })
      class Pen {
        static final String ID = "i" + "d";
        @Json(ID) String id;
        @Json(value = "size", index = 2, max = 5L, scale = 0.1f, required = true, aliases = { "s" }) int size;
        @Json(Names.NAME) String name;
        @x.Tag("a") @x.Tag("b") @x.Rule(of = @x.Tag("c"), old = @Deprecated(since = "2")) String tags;
        @x.Tags({ @x.Tag("a") }) String held;
        java.util.List<@x.Tag("t") String> items;
        int plain;
      }
      class Stable extends Pen {}
    `,
    'package q; import java.util.*; import lombok.*; @Data class Gate { @c.d.Json int other; }',
  ],
  { allowErrors: true },
);
const field = (name) => model.element(`p.Pen#${name}`);

test.for([
  ['p.Pen#id', 'a.b.Json', {}],
  ['p.Pen#id', '@Json', { value: 'id' }],
  ['p.Pen#id', 'Json', { value: ['id'] }],
  ['p.Pen#id', 'Json', expect.objectContaining({ value: 'id' })],
  ['p.Pen#size', 'Json', { index: 2, max: 5, scale: 0.1, required: true, aliases: 's' }],
  ['p.Pen#size', 'Json', { index: 2n, value: expect.stringMatching(/^s/) }],
  ['p.Pen', 'Json', { include: 'NON_NULL', state: 'State.NEW', using: ['String', 'c.Codec'] }],
  ['p.Pen', 'Json', { include: 'Include.NON_NULL' }],
  ['p.Pen#tags', 'x.Tag', { value: 'b' }],
  ['p.Pen#tags', 'Rule', { of: { value: 'c' }, old: { since: '2', forRemoval: false } }],
  ['q.Gate', 'Data', {}],
  ['q.Gate', 'lombok.Data', {}],
])('%s has the missing %s with %o', ([selector, name, values]) => {
  expect(model.element(selector)).toHaveAnnotation(name, values);
});

test.for([
  ['p.Pen#plain', 'a.b.Json', {}],
  ['p.Pen#id', 'Ignore', {}],
  ['p.Pen#id', 'c.d.Json', {}],
  ['p.Pen#id', 'Json', { value: 'ID' }],
  ['p.Pen#size', 'Json', { index: 2.5 }],
  ['p.Pen#size', 'Json', { aliases: ['s', 't'] }],
  ['p.Pen', 'Json', { include: 'ALWAYS' }],
  ['p.Pen#tags', 'x.Tag', { value: 'c' }],
  ['p.Stable', 'Json', {}],
])('%s does not have the missing %s with %o', ([selector, name, values]) => {
  expect(model.element(selector)).not.toHaveAnnotation(name, values);
});

test('a type has missing annotations too', () => {
  expect(field('items').asType().getTypeArguments()[0]).toHaveAnnotation('x.Tag', { value: 't' });
});

test.for([
  ['p.Pen#id', ['a.b.Jsno'], 'Did you mean a.b.Json?'],
  ['p.Pen#id', ['a.c.Json'], 'a.c.Json'],
  ['q.Gate', ['java.util.Data'], 'java.util.Data'],
  ['q.Gate', ['Json'], 'ambiguous'],
  ['p.Pen#id', ['Json', { vaule: 'id' }], /gives no vaule.*Did you mean value\?/],
  ['p.Pen#id', ['Json', expect.objectContaining({ vaule: 'id' })], 'gives no vaule'],
  ['p.Pen#id', ['Json', 'id'], 'the values as an object'],
  ['p.Pen#id', ['Json', { value: undefined }], 'expects a value'],
  ['p.Pen#size', ['Json', { index: '2' }], 'a number to compare with 2'],
  ['p.Pen#name', ['Json', { value: 'name' }], 'NAME cannot be found'],
  ['p.Pen#held', ['x.Tag'], 'whether @x.Tags is its container'],
  ['p.Stable', ['Json', {}, { inherited: true }], 'whether it is inherited from p.Pen'],
])('on %s, %o cannot pass by accident', ([selector, args, message]) => {
  expect(() => expect(model.element(selector)).toHaveAnnotation(...args)).toThrow(message);
  expect(() => expect(model.element(selector)).not.toHaveAnnotation(...args)).toThrow(message);
});

test('a failure shows what is written', () => {
  expect(failureOf(() => expect(field('id')).toHaveAnnotation('Json', { value: 'key' })))
    .toMatchInlineSnapshot(`
    "expect(received).toHaveAnnotation(name, values)

    Expected the annotation: @a.b.Json with { value: 'key' }
    Received:                p.Pen#id

    It is present, but with other values.
    It has:
      @Json(value="id")

    p/Pen.java:8
    > 8 |   @Json(ID) String id;
        |                    ^"
  `);
});
