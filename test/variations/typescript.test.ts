import { compile, vary } from 'expect-java';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { copier, found, SHOP } from './support.js';

const under = (variation, flaws, options = {}) =>
  vary(SHOP, { ...copier(flaws), variations: [variation], ...options });
const lowered = (type) => type.getSimpleName().replace(/^./, (first) => first.toLowerCase());

describe('a sound processor', () => {
  test('has no finding, and is told what needs a real compiler', async () => {
    const report = await vary(SHOP, copier());
    expect(report).toBeRobust();
    expect([...new Set(report.runs.map(({ variation }) => variation))]).toEqual([
      'rerun',
      'order',
      'later-round',
      'unnamed-package',
      'member-names',
      'type-names',
      'type-annotations',
    ]);
    expect(report.skipped.filter(({ detail }) => !detail).map(({ variation }) => variation)).toEqual([
      'locale',
      'charset',
      'class-files',
      'compilers',
      'incremental',
    ]);
    expect(report.skipped).toContainEqual({
      variation: 'later-round',
      detail: 'shop.Copy',
      reason: expect.stringContaining('annotation'),
    });
    expect(await vary(SHOP, copier())).toEqual(report);
  });

  test('has none under the variations on request', async () => {
    expect(await vary(SHOP, { ...copier(), variations: ['shadowing', 'deprecation'] })).toBeRobust();
  });

  test('may change comments and @Generated', async () => {
    let count = 0;
    const extra = () => `/* ${count++} */ @javax.annotation.processing.Generated("${count++}") int mark$;`;
    expect(await under('rerun', { extra })).toBeRobust();
  });

  test('may refuse a name, but not with a stack trace', async () => {
    const refusing = (textOf) => (type, env) => {
      if (!type.getEnclosedElements().some((one) => one.getSimpleName() === 'yield')) return null;
      env.getMessager().printError(textOf(), type);
      return 'pass over';
    };
    expect(await under('member-names', { before: refusing(() => 'yield is taken') })).toBeRobust();
    expect(found(await under('member-names', { before: refusing(() => new Error().stack) }))).toEqual([
      'member-names: yield (crash)',
    ]);
  });

  test('may need a member to have a certain name', async () => {
    const extra = (type) => (type.getSimpleName() === 'Item' ? 'int twice$ = 2 * count();' : '');
    const report = await under('member-names', { extra });
    expect(report).toBeRobust();
    expect(report.skipped[0].reason).toMatch(/^The member count keeps its name.*Cannot find/is);
  });
});

describe('a faulty processor', () => {
  test.each([
    ['rerun', { stamp: () => process.hrtime.bigint() }, ['unchanged (different)']],
    ['order', { sorts: false }, ['reversed (different)', 'rotated (different)']],
    ['later-round', { defers: false }, ['bank.Money (bad-code)']],
    ['unnamed-package', { packageLine: (name) => `package ${name};` }, ['no package (bad-code)']],
    [
      'unnamed-package',
      { before: (type) => `${type}` === 'Shelf' && 'pass over' },
      ['no package (different)'],
    ],
    ['member-names', { call: (method) => `${method}()` }, ['yield (bad-code)']],
    ['member-names', { parameter: () => 'origin' }, ['origin (bad-code)']],
    ['type-annotations', { typeName: String }, ['members (different)']],
    ['shadowing', { extra: () => '@Override public int hashCode() { return 1; }' }, ['Override (bad-code)']],
    ['deprecation', { marks: '' }, ['bank.Money (warning)']],
  ])('is found under %s', async (variation, flaws, findings) => {
    expect(found(await under(variation, flaws))).toEqual(findings.map((one) => `${variation}: ${one}`));
  });

  test('is found under type-names, by a keyword and by a name of its own', async () => {
    const findings = found(
      await under('type-names', { parameter: lowered, extra: (type) => `int ${lowered(type)}, total;` }),
    );
    expect(findings).toEqual(
      expect.arrayContaining(['type-names: Package (bad-code)', 'type-names: Total (bad-code)']),
    );
  });

  test('explains a finding, whose sources show the fault again', async () => {
    const options = copier({ call: (method) => `${method}()` });
    const [{ message, sources }] = (await vary(SHOP, { ...options, variations: ['member-names'] })).findings;
    expect(message).toMatchInlineSnapshot(`
      "member-names: yield: the generated code does not compile

      The member title is called yield.
        shop/Item.java:7
        - public String title() { return "pen"; }
        + public String yield() { return "pen"; }

      The compiler reports:

      shop/ItemCopy.java:3: error: a call of a method named 'yield' must be qualified
      > 3 | ...      void read(shop.Item from$) { java.lang.String yield = yield(); int count = count(); bank.Money price = price(); }
          |                                                                ^

      This word is a keyword in some places, so qualify it in generated code, as in this.yield(), or else refuse it.
      To accept this: except: ['member-names: yield']"
    `);
    expect(compile(sources, { processors: options.processors() })).toHaveError({
      code: 'compiler.err.invalid.yield',
    });
  });

  test('has a time stamp reported once, and a difference beside it too', async () => {
    const report = await vary(SHOP, copier({ stamp: () => process.hrtime.bigint(), typeName: String }));
    expect(found(report)).toEqual(['rerun: unchanged (different)', 'type-annotations: members (different)']);
  });

  test('has a time stamp found that shows only seconds', async () => {
    expect(found(await under('rerun', { stamp: () => new Date().toString() }))).toEqual([
      'rerun: unchanged (different)',
    ]);
  });

  test('has an order that changes by itself reported once', async () => {
    let turn = 0;
    const report = await vary(SHOP, copier({ stamp: () => (turn++ % 3 ? 'a\nb' : 'b\na') }));
    expect(found(report)).toEqual(['rerun: unchanged (different)']);
  });

  test('has what is unsteady named when rerun is left out, and passes once that is ignored', async () => {
    const stamp = () => `at ${process.hrtime.bigint()}`;
    const report = await under('order', { stamp });
    expect(report.findings).toEqual([]);
    expect(report.skipped).toEqual([{ variation: 'rerun', reason: expect.stringContaining('copies.txt') }]);
    expect(await under('rerun', { stamp }, { ignore: [/at \d+/] })).toBeRobust();
  });

  test.each([
    ['throws', () => JSON.parse('{'), /SyntaxError.*\n\s+at /],
    ['exits', () => process.exit(3), /called process\.exit\(3\)/],
    [
      'hangs',
      () => {
        for (;;);
      },
      /timed out after 2000 ms/,
    ],
  ])('that %s has a finding, and the other variations run', async (_, act, text) => {
    const before = (type) => `${type}` === 'Item' && act();
    const variations = ['unnamed-package', 'type-annotations'];
    const report = await vary(SHOP, { ...copier({ before }), variations, timeout: 2000 });
    expect(found(report)).toEqual(['unnamed-package: no package (crash)']);
    expect(report.findings[0].message).toMatch(text);
    expect(report.runs.map(({ variation }) => variation)).toEqual(variations);
  });
});

describe('vary', () => {
  test('says which names it left out', async () => {
    const methods = Array.from(
      { length: 12 },
      (_, i) => `public int size${'abcdefghijkl'[i]}() { return 0; }`,
    );
    const sources = [`package shop; @Copy class Wide { ${methods.join('\n')} }`, SHOP['shop/Copy.java']];
    const extra = () => 'int one, two, three, four;';
    const { skipped } = await vary(sources, { ...copier({ extra }), variations: ['member-names'] });
    expect(skipped.map(({ reason }) => reason)).toEqual([
      'At most 8 names are changed. Left out: sizei, sizej, sizek, sizel.',
      expect.stringMatching(/^At most 70 renamings are tried\. Left out: size\w to \w+, /),
    ]);
  });

  test('skips a rewrite that breaks the fixture', async () => {
    const sources = { ...SHOP, 'shop/Money.java': 'package shop;\nclass Money {}\n' };
    const report = await vary(sources, { ...copier(), variations: ['unnamed-package'] });
    expect(report).toEqual({
      runs: [],
      findings: [],
      skipped: [
        {
          variation: 'unnamed-package',
          detail: 'no package',
          reason: expect.stringContaining('no valid Java'),
        },
      ],
    });
  });

  test('generates the only source in the first round', async () => {
    const processors = [
      { getSupportedAnnotationTypes: () => ['java.lang.Deprecated'], process: () => false },
    ];
    const report = await vary('@Deprecated class A {}', { processors, variations: ['later-round'] });
    expect(report).toEqual({ runs: [{ variation: 'later-round', detail: 'A' }], skipped: [], findings: [] });
  });

  test('takes options that come late, and those of a suite', async () => {
    const options = async () => ({
      ...copier(),
      release: Promise.resolve(11),
      exact: true,
      vary: { variations: ['rerun'] },
    });
    expect((await vary(SHOP, options)).runs).toEqual([{ variation: 'rerun', detail: 'unchanged' }]);
  });

  test.each([
    ['class A { int n = ""; }', copier(), /needs a fixture that compiles/],
    ['class A {}', copier(), /No processor ran, since none supports/],
    [SHOP, {}, /vary needs the option 'processors'/],
    [[], copier(), /at least one source/],
    [SHOP, { ...copier(), variations: ['late-round'] }, /Did you mean later-round\?/],
    [SHOP, { ...copier(), variations: [] }, /at least one name/],
    [SHOP, { ...copier(), compilers: [{ jdk: undefined }] }, /to name a compiler/],
    [SHOP, { ...copier(), compilers: [{ ejc: 'ecj.jar' }] }, /has no option 'ejc'/],
    [
      SHOP,
      { ...copier(), variation: ['rerun'] },
      /vary has no option 'variation'\. Did you mean variations\?/,
    ],
    [SHOP, copier({ before: () => JSON.parse('{') }), /threw in round 1/],
  ])('refuses what it cannot vary (%#)', async (sources, options, message) => {
    await expect(vary(sources, options)).rejects.toThrow(message);
  });
});
