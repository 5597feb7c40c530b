import { compile, java } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

const model = compile(java`
  import java.lang.annotation.*;
  enum Level { LOW, HIGH }
  @Inherited @interface Diet {
    String[] foods();
    Level level() default Level.LOW;
    Class<?> keeper() default Object.class;
  }
  @Target(ElementType.TYPE_USE) @interface Fresh {}

  @Diet(foods = "hay", keeper = Thread.class) class Horse { @Fresh String water; }
  class Pony extends Horse {}
`);

test('annotations', () => {
  const horse = model.element('Horse');
  expect(horse).toHaveAnnotation('Diet', { foods: 'hay', level: 'LOW', keeper: 'Thread' });
  expect(horse).toHaveAnnotation('Diet', { foods: expect.arrayContaining(['hay']) });
  expect(model.element('Pony')).toHaveAnnotation('Diet', {}, { inherited: true });
  expect(model.element('Horse#water').asType()).toHaveAnnotation('Fresh');
});
