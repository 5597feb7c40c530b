import { expect as standalone } from 'expect';
import { matchers } from 'expect-java/matchers';
import { expect, test } from 'vitest';
import { broken, zoo } from './models.js';
import { failureOf } from './support.js';

standalone.extend(matchers);
const herd = zoo.element('zoo.Herd');
const runners = [expect, standalone];

test('a receiver of the wrong kind throws from every matcher, also under .not', () => {
  for (const check of runners)
    for (const name of Object.keys(matchers))
      for (const wrong of [undefined, null, 42, {}])
        expect(() => check(wrong).not[name]()).toThrow('value must be');
  expect(failureOf(() => expect(zoo.element('zoo.Herd#sort')).not.toBeSubtypeOf('Object')))
    .toMatchInlineSnapshot(`
    "expect(received).not.toBeSubtypeOf(expected)

    Matcher error: received value must be a type, or a variable or class that has one

    Received: the Element METHOD zoo.Herd#sort(R)

    For the result of a method, use getReturnType() or toHaveReturnType()."
  `);
  expect(failureOf(() => expect('zoo.Herd').toHaveAnnotation('Deprecated'))).toMatchInlineSnapshot(`
    "expect(received).toHaveAnnotation(name)

    Matcher error: received value must be an Element or a TypeMirror

    Received: 'zoo.Herd'

    Look it up first, with model.element(selector) or model.type(text)."
  `);
  expect(() => expect(Promise.resolve(herd)).toBeDeprecated()).toThrow('use .resolves');
});

test('an asymmetric matcher does not match a receiver of the wrong kind, negated or not', () => {
  for (const check of runners) {
    check([42, zoo.element('zoo.Herd#sort'), herd]).toEqual(
      check.arrayContaining([check.toBeSubtypeOf('List')]),
    );
    check(herd).toEqual(check.not.toBeSubtypeOf('Set'));
    check(42).not.toEqual(check.toBeSubtypeOf('List'));
    check(42).not.toEqual(check.not.toBeSubtypeOf('List'));
    expect(() => check(herd).toEqual(check.not.toBeSubtypeOf('Lisst'))).toThrow('Cannot find the type Lisst');
  }
});

test('resolves, soft and poll are assertions, not asymmetric uses', async () => {
  for (const check of runners) {
    await check(Promise.resolve(herd)).resolves.toBeSubtypeOf('List');
    await expect(check(Promise.resolve(42)).resolves.not.toBeSubtypeOf('List')).rejects.toThrow(
      'value must be',
    );
    await expect(check(Promise.resolve(herd)).resolves.not.toBeSubtypeOf('List')).rejects.toThrow('resolves');
  }
  expect.soft(herd).toBeSubtypeOf('List');
  await expect.poll(() => herd).toBeSubtypeOf('List');
  const polled = expect.poll(() => 42, { timeout: 1, interval: 1 }).not.toBeSubtypeOf('List');
  await expect(polled).rejects.toThrow('value must be');
});

test('the element of an error type is no receiver', () => {
  const missing = broken.element('p.Holder#whole').asType().asElement();
  expect(() => expect(missing).not.toHaveAnnotation('Deprecated')).toThrow('cannot be found');
  expect(() => expect(missing).not.toHaveMember('size')).toThrow('cannot be found');
});

test('surplus arguments throw', () => {
  expect(() => expect(herd).not.toBeDeprecated(false)).toThrow(
    'toBeDeprecated takes no arguments, but also got false',
  );
  expect(() => expect(herd).toBeSubtypeOf('List', 'Set')).toThrow('takes only (expected)');
});

test('a result has nothing for a runner to diff or to send between workers', () => {
  expect(Object.keys(matchers.toBeSubtypeOf.call({}, herd, 'Set'))).toEqual(['pass', 'message']);
});
