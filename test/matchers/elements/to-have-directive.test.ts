import { compile, java } from 'expect-java';
import { expect, test } from 'vitest';
import { failureOf } from '../support.js';

const model = compile([
  java`
    module zoo {
      requires transitive java.sql;
      exports zoo.api;
      opens zoo.api to java.sql, java.xml;
      uses Runnable;
      provides Runnable with zoo.api.Feed;
    }
  `,
  'package zoo.api; public class Feed implements Runnable { public void run() {} }',
]);
const module = model.element('module zoo');

test('a directive has to say at least what is expected', () => {
  for (const text of [
    'requires java.base',
    'requires java.sql',
    'requires transitive java.sql;',
    'exports zoo.api',
    'opens zoo.api to java.xml',
    'uses java.lang.Runnable',
    'provides Runnable',
    'provides Runnable with Feed',
  ])
    expect(module).toHaveDirective(text);
  for (const text of [
    'requires static java.sql',
    'requires java.xml',
    'exports zoo.api to java.sql',
    'uses Feed',
  ])
    expect(module).not.toHaveDirective(text);
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(module).toHaveDirective('opens zoo.api'))).toMatchInlineSnapshot(`
    "expect(received).toHaveDirective(expected)

    Expected the directive: opens zoo.api
    Received:               module zoo

    It has: opens zoo.api to java.sql, java.xml
    That is for some modules only, and the expected one is for all (JLS 7.7.2).

    module-info.java:1
    > 1 | module zoo {
        | ^"
  `);
  expect(failureOf(() => expect(module).toHaveDirective('requires java.xml'))).toMatchInlineSnapshot(`
    "expect(received).toHaveDirective(expected)

    Expected the directive: requires java.xml
    Received:               module zoo

    It has no directive that requires java.xml.
    It has:
      requires java.base
      requires transitive java.sql

    module-info.java:1
    > 1 | module zoo {
        | ^"
  `);
  expect(() => expect(module).not.toHaveDirective('requires java.base')).toThrow(
    'It has, implicitly: requires java.base',
  );
});

test('a misspelt directive throws', () => {
  expect(() => expect(module).not.toHaveDirective('require java.sql')).toThrow('expects a directive');
  expect(() => expect(module).not.toHaveDirective('requires java.sqll')).toThrow('Did you mean java.sql');
  expect(() => expect(module).not.toHaveDirective('exports zoo.apy')).toThrow('Did you mean zoo.api');
});
