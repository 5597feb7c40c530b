import { vary } from 'expect-java';
import { stopJvm } from 'expect-java/javac';
import 'expect-java/vitest';
import { afterAll, describe, expect, test } from 'vitest';
import { processor } from '../javac/support.js';
import { jdk25 } from '../support/machine.js';
import { needsJdk, needsJdk25 } from '../support/needs.js';
import { found } from './support.js';

needsJdk();
afterAll(stopJvm);

const SOURCES = {
  'p/Item.java': 'package p;\n@Mark public class Item { Money price; int id; }\n',
  'p/Shelf.java': 'package p;\n@Mark public class Shelf {}\n',
  'p/Money.java': 'package p;\n/** Cents. */ public class Money { Money(long cents) {} }\n',
};

/** A processor that runs some statements for each class with `@Mark`, as `type`, and others at the end. */
const marking = (forEach, { atEnd = '', members = '', retention = 'CLASS' } = {}) => [
  `package p; @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.${retention}) public @interface Mark {}`,
  `package t;
   import java.io.*; import java.util.*; import javax.annotation.processing.*; import javax.lang.model.*;
   import javax.lang.model.element.*; import javax.lang.model.util.*; import javax.tools.*;
   @SupportedAnnotationTypes("p.Mark") public class P extends AbstractProcessor {
     final Set<String> all = new TreeSet<>();
     ${members}
     public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }
     FileObject file(String path, Element... origins) throws IOException {
       return processingEnv.getFiler().createResource(StandardLocation.CLASS_OUTPUT, "", path, origins);
     }
     void put(String path, Object text, Element... origins) throws IOException {
       try (Writer out = file(path, origins).openWriter()) { out.write("" + text); }
     }
     TypeElement money() { return processingEnv.getElementUtils().getTypeElement("p.Money"); }
     public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
       try {
         for (Element type : round.getElementsAnnotatedWith(p.Mark.class)) { String name = type + ".txt"; ${forEach} }
         if (round.processingOver()) { ${atEnd} }
       } catch (Exception e) { throw new RuntimeException(e); }
       return false;
     }
   }`,
];
const under = (variation, processors, options = {}) =>
  vary(SOURCES, { processors, variations: [variation], ...options });

describe('the machine', () => {
  test('locale finds letters, digits and time zones, also behind a static field, but not line ends', async () => {
    const members = 'static final String LOWER = "ID".toLowerCase();';
    const text = 'LOWER + String.format("%d%n", 1) + new Date(1_600_000_000_000L).getDate()';
    const report = await under('locale', marking(`put(name, ${text});`, { members }), {
      jvmArgs: ['-Duser.timezone=UTC'],
    });
    expect(found(report)).toEqual(
      ['tr-TR', 'ar-EG', 'Pacific/Kiritimati'].map((one) => `locale: ${one} (different)`),
    );
    expect(report.runs.map(({ detail }) => detail)).toContain('CRLF');
  });

  test('locale finds what a line separator does to a search', async () => {
    const report = await under(
      'locale',
      marking('put(name, String.format("a%nb").split("\\n")[0].length());'),
    );
    expect(found(report)).toEqual(['locale: CRLF (different)']);
  });

  test('charset finds bytes in the default charset, and no others', async () => {
    const writing = (charset) =>
      marking(
        `try (OutputStream out = file(name).openOutputStream()) { out.write((type + " " + type.getEnclosedElements()).getBytes(${charset})); }`,
      );
    expect(found(await under('charset', writing('')))).toEqual([
      'charset: member (different)',
      'charset: class (different)',
    ]);
    expect(await under('charset', writing('"UTF-8"'))).toBeRobust();
  });

  describe('with JDK 25', () => {
    needsJdk25();
    test('compilers finds what only one JDK allows', async () => {
      const processors = marking(
        'if (Runtime.version().feature() > 17) throw new IllegalStateException("too new");',
      );
      const report = await under('compilers', processors, { compilers: [{ jdk: jdk25 }, { release: 11 }] });
      expect(found(report)).toEqual(['compilers: jdk 25 (crash)']);
      expect(report.runs).toHaveLength(2);
    });
  });

  test('a compiler that cannot run is an error', async () => {
    await expect(
      under('compilers', marking(''), { compilers: [{ args: ['--no-such-flag'] }] }),
    ).rejects.toThrow(/--no-such-flag/);
  });
});

describe('the build', () => {
  test('later-round finds a type that is not waited for, whatever -Werror says', async () => {
    const processors = marking(
      'for (Element field : ElementFilter.fieldsIn(type.getEnclosedElements())) put(name + field, field.asType().getKind());',
    );
    const report = await under('later-round', processors, { args: ['-Werror'] });
    expect(found(report)).toEqual(['later-round: p.Money (different)']);
    expect(report.findings[0].message).toContain('- DECLARED\n+ ERROR');
  });

  test('class-files loses doc comments, and keeps the names of parameters', async () => {
    const parameters =
      'put(name, ElementFilter.constructorsIn(money().getEnclosedElements()).get(0).getParameters());';
    expect(await under('class-files', marking(parameters))).toEqual({
      runs: [{ variation: 'class-files', detail: 'p.Money' }],
      skipped: [],
      findings: [],
    });
    const comment = 'put(name, processingEnv.getElementUtils().getDocComment(money()));';
    expect(found(await under('class-files', marking(comment)))).toEqual(['class-files: p.Money (different)']);
  });

  test('class-files spares a processor that lists its root elements', async () => {
    const listing = processor(
      'try (Writer out = filer.createResource(CLASS_OUTPUT, "", "all").openWriter()) { out.write("" + round.getRootElements()); }',
    );
    const report = await vary(['class A {}', 'class B {}'], {
      processors: [listing],
      variations: ['class-files'],
    });
    expect(report.findings).toEqual([]);
    expect(report.skipped.map(({ reason }) => reason)).toEqual(
      Array(2).fill(expect.stringContaining('as a root element')),
    );
  });
});

describe('incremental', () => {
  const declared = (category, processors) =>
    under('incremental', processors, {
      resources: { 'META-INF/gradle/incremental.annotation.processors': `t.P,${category}\n` },
    });
  const atEnd = 'put("all", all);';

  test('passes an isolating and an aggregating processor that keep the rules', async () => {
    const isolating = await declared(
      'ISOLATING',
      marking('put(name, type.getEnclosedElements(), type, type.getEnclosedElements().get(0));', {
        retention: 'SOURCE',
      }),
    );
    expect(isolating).toBeRobust();
    expect(isolating.runs.map(({ detail }) => detail)).toEqual([
      'origins',
      'retention',
      'locations',
      'filer',
      'p.Item',
      'p.Shelf',
      'p.Money',
    ]);
    const aggregating = await declared('aggregating', marking('all.add(name);', { atEnd }));
    expect(aggregating).toBeRobust();
    expect(aggregating.runs.at(-1).detail).toBe('unchanged');
  });

  const OTHER_LOCATION =
    'try { processingEnv.getFiler().createResource(StandardLocation.SOURCE_PATH, "", name); } catch (RuntimeException refused) {}';
  test.each([
    ['no origin', 'isolating', marking('put(name, "");'), ['origins']],
    ['two origins', 'isolating', marking('put(name, "", type, money());'), ['origins']],
    [
      'a look at other types',
      'isolating',
      marking('put(name, round.getElementsAnnotatedWith(p.Mark.class).size(), type);'),
      ['p.Item', 'p.Shelf'],
    ],
    ['another location', 'isolating', marking(OTHER_LOCATION), ['locations']],
    [
      'a file past the Filer',
      'aggregating',
      marking('', {
        atEnd:
          'java.nio.file.Files.writeString(java.nio.file.Path.of(file("a").toUri()).resolveSibling("b"), "");',
      }),
      ['filer'],
    ],
    [
      'source retention',
      'aggregating',
      marking('all.add(name);', { atEnd, retention: 'SOURCE' }),
      ['retention'],
    ],
    [
      'a doc comment',
      'aggregating',
      marking('all.add(processingEnv.getElementUtils().getDocComment(money()) + "");', { atEnd }),
      ['p.Item', 'p.Shelf', 'unchanged'],
    ],
  ])('finds %s', async (_, category, processors, details) => {
    expect(found(await declared(category, processors))).toEqual(
      details.map((detail) => `incremental: ${detail} (rule)`),
    );
  });

  test('asks a dynamic processor for its category', async () => {
    const members =
      'public Set<String> getSupportedOptions() { return Set.of("org.gradle.annotation.processing.isolating"); }';
    expect(found(await declared('dynamic', marking('put(name, "");', { members })))).toEqual([
      'incremental: origins (rule)',
    ]);
    expect((await declared('dynamic', marking('put(name, "");'))).skipped[0].reason).toMatch(
      /^No processor that ran is isolating/,
    );
  });
});

describe('a Java processor', () => {
  const writing = 'put(name, type.getEnclosedElements());';

  test('is not blamed for static state that kept classes would have', async () => {
    const members = 'static final Set<String> SEEN = new HashSet<>();';
    expect(
      await under(
        'member-names',
        marking(`if (!SEEN.add(name)) throw new IllegalStateException(); ${writing}`, { members }),
      ),
    ).toBeRobust();
  });

  test('cannot hide a fault behind static state', async () => {
    const members = 'static final Set<String> SEEN = new HashSet<>();';
    const forEach = `if (!SEEN.add(name)) continue; if (type.getEnclosedElements().toString().contains("$")) throw new IllegalStateException(); ${writing}`;
    expect(found(await under('member-names', marking(forEach, { members })))).toEqual([
      'member-names: my$name (crash)',
    ]);
  });

  test('that exits has a finding, and the other variations run', async () => {
    const variations = ['unnamed-package', 'type-annotations'];
    const report = await vary(
      { 'q/A.java': 'package q; @p.Mark class A { int id; }' },
      { processors: marking('if (name.equals("A.txt")) System.exit(2);'), variations },
    );
    expect(found(report)).toEqual(['unnamed-package: no package (crash)']);
    expect(report.findings[0].message).toContain('called System.exit');
    expect(report.runs.map(({ variation }) => variation)).toEqual(variations);
  });
});
