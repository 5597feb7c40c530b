import { compile, java } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

const model = compile([
  'module zoo { requires transitive java.sql; exports zoo; }',
  java`
    package zoo;
    public sealed interface Pen { double area(); }
    record Field(double area, String... gates) implements Pen {}
    interface Gate { void open(); }
  `,
]);

test('classes and modules', () => {
  const field = model.element('zoo.Field');
  expect(field).toHaveRecordComponents('double area', 'gates');
  expect(field).toHaveMembers('area()', '<init>(double, String[])');
  expect(field).toHaveMember('notify()', { inherited: true });
  expect(model.element('zoo.Pen')).toHavePermittedSubclasses('Field');
  expect(model.element('zoo.Gate')).toBeFunctionalInterface();
  expect(model.element('module zoo')).toHaveDirective('requires java.sql');
});
