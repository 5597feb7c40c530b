import { join } from 'node:path';
import { compile } from 'expect-java';
import { compileWithJavac } from 'expect-java/javac';
import 'expect-java/vitest';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { buildModules } from '../../src/javac/projects/maven/build.js';
import { pomAt } from '../../src/javac/projects/maven/reactor.js';
import { needsMaven } from '../support/needs.js';
import { expectSameFiles, folderOf, LAMP, TOOLS } from './shapes.js';
import { BUILD_TIME, maven4, NO_LOCK, sandbox, writeFiles } from './support.js';

const tag = (name, ...inside) => `<${name}>${inside.join('')}</${name}>`;
const named = (id) => tag('groupId', 'shapes') + tag('artifactId', id);
const gav = (id) => named(id) + tag('version', '1.0-SNAPSHOT');
const dependency = (id, scope, more = '') => tag('dependency', gav(id), tag('scope', scope), more);
const paths = (...entries) => tag('annotationProcessorPaths', ...entries.map((entry) => tag('path', entry)));
const listed = (...names) => tag('annotationProcessors', ...names.map((name) => tag('processor', name)));
const execution = (id, inside) => tag('execution', tag('id', id), inside);
const compiler = (version, inside) =>
  tag('plugin', tag('artifactId', 'maven-compiler-plugin'), version && tag('version', version), inside);
const PROVIDED = dependency('one', 'provided');

/** `config` is the compiler plugin's. `ran` is what Maven is expected to run, which keeps each shape honest. */
const SHAPES = {
  'no processor': { ran: [] },
  'a provided processor': { needs: PROVIDED, ran: ['One'] },
  'the class path in order': {
    needs: dependency('two', 'provided') + dependency('one', 'compile'),
    ran: ['Two', 'One'],
  },
  'other scopes': { needs: dependency('one', 'runtime') + dependency('two', 'test'), ran: [] },
  'a processor in a dependency': {
    needs: dependency('one', 'compile'),
    config: paths(gav('two')),
    ran: ['Two'],
  },
  'paths in order': {
    needs: dependency('two', 'provided'),
    config: paths(gav('one'), gav('two')),
    ran: ['One', 'Two'],
  },
  'a library that only the sources see': {
    needs: dependency('words', 'compile'),
    config: paths(gav('one')),
    ran: ['One'],
  },
  'an exclusion and a managed version': {
    config: paths(named('two') + tag('exclusions', tag('exclusion', named('words')))),
    ran: ['Two'],
  },
  'a list on the class path': {
    needs: PROVIDED + dependency('two', 'provided'),
    config: listed('two.Unregistered', 'one.One'),
    ran: ['Unregistered', 'One'],
  },
  'a list in the arguments': {
    config:
      paths(gav('one'), gav('two')) + tag('compilerArgs', tag('arg', '-processor'), tag('arg', 'two.Two')),
    ran: ['Two'],
  },
  'processing off': { needs: PROVIDED, config: tag('proc', 'none'), ran: [] },
  'options and a release': {
    needs: PROVIDED,
    config:
      tag('release', '11') +
      tag('parameters', 'true') +
      tag('encoding', 'ISO-8859-1') +
      tag('compilerArgs', tag('arg', '-Aa=b c=d'), tag('arg', '-Aflag')),
    ran: ['One'],
  },
  'a pass of its own': {
    config: tag('proc', 'none'),
    executions: execution(
      'process',
      tag('goals', tag('goal', 'compile')) +
        tag('phase', 'generate-sources') +
        tag('configuration', tag('proc', 'only'), paths(gav('two'))),
    ),
    ran: ['Two'],
  },
  'processors of the tests alone': {
    executions: execution('default-testCompile', tag('configuration', paths(gav('one')))),
    ran: [],
  },
  'a forked javac': { config: tag('fork', 'true') + tag('maxmem', '256m') + paths(gav('one')), ran: ['One'] },
};

const FOR_MAVEN_3 = {
  ...SHAPES,
  'the oldest plugin': { version: '3.1', needs: PROVIDED, ran: ['One'] },
  'plugin 3.8.1': { version: '3.8.1', needs: PROVIDED, config: paths(gav('two')), ran: ['Two'] },
};

const FOR_MAVEN_4 = {
  ...SHAPES,
  'plugin 3': { version: '3.14.1', needs: PROVIDED, config: paths(gav('two')), ran: ['Two'] },
  'a dependency of the type processor': {
    needs: PROVIDED + dependency('two', 'compile', tag('type', 'classpath-processor')),
    ran: ['Two'],
  },
};

const { root } = sandbox('mvn');

function reactor(shapes, model, plugin) {
  const project = (...inside) =>
    `<project xmlns="http://maven.apache.org/POM/${model}">${tag('modelVersion', model)}${inside.join('')}</project>`;
  const module = (id, { needs = '', config = '', executions = '', version = '', plugins = '' }) => [
    `${id}/pom.xml`,
    project(
      tag('parent', model === '4.0.0' ? gav('root') : ''),
      tag('artifactId', id),
      tag('dependencies', needs),
      tag(
        'build',
        tag(
          'plugins',
          compiler(version, tag('configuration', config) + tag('executions', executions)),
          plugins,
        ),
      ),
    ),
  ];
  const name = tag('archive', tag('manifestEntries', tag('Automatic-Module-Name', 'org.words')));
  const tools = {
    one: { config: tag('proc', 'none') },
    two: { config: tag('proc', 'none'), needs: dependency('words', 'compile') },
    words: {
      plugins: tag(
        'plugin',
        tag('artifactId', 'maven-jar-plugin'),
        tag('version', '3.4.2'),
        tag('configuration', name),
      ),
    },
  };
  const users = Object.entries(shapes).map(([title, shape]) => [folderOf(title), shape]);
  // The processors come last, and Maven would not know to build them first.
  const modules = [...users, ...Object.entries(tools)];
  return writeFiles(join(root, model), {
    ...TOOLS,
    ...Object.fromEntries(modules.map(([id, shape]) => module(id, shape))),
    ...Object.fromEntries(users.map(([id]) => [`${id}/src/main/java/shop/Lamp.java`, LAMP])),
    '.mvn/maven.config': '-Dstyle.color=always\n-DincludeScope=runtime\n-T2\n',
    'pom.xml': project(
      gav('root'),
      tag('packaging', 'pom'),
      model === '4.0.0' ? tag('modules', ...modules.map(([id]) => tag('module', id))) : '',
      model === '4.0.0'
        ? tag('properties', tag('maven.compiler.source', '17'), tag('maven.compiler.target', '17'))
        : '',
      tag('dependencyManagement', tag('dependencies', tag('dependency', gav('two')))),
      tag('build', tag('pluginManagement', tag('plugins', compiler(plugin, '')))),
    ),
  });
}

describe.each([
  { maven: 3, shapes: FOR_MAVEN_3, model: '4.0.0', plugin: '3.14.1' },
  { maven: 4, shapes: FOR_MAVEN_4, model: '4.1.0', plugin: '4.0.0-beta-3' },
])('Maven $maven', { timeout: BUILD_TIME }, ({ maven, shapes, model, plugin }) => {
  needsMaven();
  const titles = Object.keys(shapes);
  const folder = join(root, model);
  let built;
  const buildOf = async (title) => (await built)[titles.indexOf(title)];

  beforeEach(async () => {
    if (built) return;
    if (maven === 4) vi.stubEnv('PATH', await maven4());
    const folders = titles.map((title) => join(folder, folderOf(title)));
    built = buildModules(pomAt(reactor(shapes, model, plugin)), folders, {}, NO_LOCK);
    await built;
  }, BUILD_TIME);

  test.each(titles)('we generate what it does with %s', async (title) => {
    await expectSameFiles(
      await buildOf(title),
      join(folder, folderOf(title), 'target/classes'),
      shapes[title].ran,
    );
  });

  test('the settings hold no path', async () => {
    const { release, processorOptions, args } = (await buildOf('options and a release')).settings;
    expect({ release, processorOptions }).toEqual({
      release: 11,
      processorOptions: { a: 'b c=d', flag: null },
    });
    expect(args).toEqual(expect.arrayContaining(['-parameters', '-encoding', 'ISO-8859-1']));
    expect(args.join(' ')).not.toContain('/');
  });

  test("a module can be required by its jar's name", async () => {
    const { classpath } = await buildOf('paths in order');
    const sources = [
      'module m { requires two; requires org.words; }',
      'package m; class M { words.Words a; two.Two b; }',
    ];
    expect(await compileWithJavac(sources, { classpath, processors: [] })).toCompile();
    expect(compile(sources, { classpath })).toCompile();
  });
});
