import { ElementFilter, findUnresolved, isTypeElement, java } from 'expect-java';

export const SHOP = {
  'shop/Item.java': java`
    package shop;

    import bank.Money;

    @Copy
    public class Item {
      public String title() { return "pen"; }
      public int count() { return 1; }
      public Money price() { return new Money(); }
    }
  `,
  'shop/Shelf.java': 'package shop;\n\n@Copy\npublic class Shelf {}\n',
  'bank/Money.java': 'package bank;\n\npublic class Money {}\n',
  'shop/Copy.java': 'package shop;\n\npublic @interface Copy {}\n',
};

/** The findings of a report, one line each. */
export const found = ({ findings }) =>
  findings.map(({ variation, detail, kind }) => `${variation}: ${detail} (${kind})`);

/** What a processor without faults writes for a class: a subclass that calls each method, and a list of all. */
const SOUND = {
  defers: true,
  sorts: true,
  packageLine: (name) => (name ? `package ${name};` : ''),
  parameter: () => 'from$',
  call: (method) => `this.${method}()`,
  typeName: (type) => (type.getKind() === 'DECLARED' ? `${type.asElement()}` : type.getKind().toLowerCase()),
  marks: '@java.lang.SuppressWarnings("deprecation")',
  extra: () => '',
  stamp: () => '',
  before: (_type, _env) => {},
};

/** Options with a processor that is sound, but for the parts that are replaced. */
export function copier(flaws = {}) {
  const style = { ...SOUND, ...flaws };
  const processors = () => {
    let env;
    let waiting = [];
    const done = [];
    const write = (file, text) => {
      const writer = file.openWriter();
      writer.write(text);
      writer.close();
    };
    const generate = (type) => {
      if (style.before(type, env) === 'pass over') return;
      const home = `${env.getElementUtils().getPackageOf(type).getQualifiedName()}`;
      const methods = ElementFilter.methodsIn(type.getEnclosedElements());
      const locals = methods.map(
        (one) => `${one.getReturnType()} ${one.getSimpleName()} = ${style.call(one.getSimpleName())};`,
      );
      write(
        env.getFiler().createSourceFile(`${type}Copy`, type),
        `${style.packageLine(home)}
         ${style.marks} class ${type.getSimpleName()}Copy extends ${type} {
           void read(${type} ${style.parameter(type)}) { ${locals.join(' ')} }
           ${style.extra(type)}
         }`,
      );
      done.push(`${type}: ${methods.map((one) => style.typeName(one.getReturnType()))}\n`);
    };
    return [
      {
        getSupportedAnnotationTypes: () => ['shop.Copy'],
        init: (environment) => (env = environment),
        process(annotations, round) {
          const types = [
            ...waiting,
            ...[...annotations].flatMap((one) => [...round.getElementsAnnotatedWith(one)]),
          ];
          waiting = types.filter((type) => style.defers && findUnresolved(type).length > 0);
          types.filter((type) => isTypeElement(type) && !waiting.includes(type)).forEach(generate);
          if (!round.processingOver()) return;
          const list = `${style.stamp()}\n${(style.sorts ? done.sort() : done).join('')}`;
          write(env.getFiler().createResource('CLASS_OUTPUT', '', 'copies.txt'), list);
        },
      },
    ];
  };
  return { processors };
}
