import { readFileSync } from 'node:fs';
import { mavenJars } from '../../src/index.js';
import { compileWithJavac } from '../../src/javac/index.js';

export const TABLE = new URL('cases.tsv', import.meta.url);

const IMPORTS = ['lombok', 'lombok.experimental', 'lombok.extern.java', 'java.util', 'java.util.function']
  .map((name) => `import ${name}.*; `)
  .concat('import lombok.experimental.Delegate; import lombok.experimental.SuperBuilder; ')
  .join('');

/**
 * Small programs, each with the verdict of javac and Lombok, and the members that Lombok adds to one that compiles.
 * `ours` says where we do not refuse what they do: we leave it `open`.
 */
export const CASES = readFileSync(TABLE, 'utf8')
  .trimEnd()
  .split('\n')
  .slice(1)
  .map((row, i) => {
    const [source, verdict = '', ours = '', added = ''] = row.split('\t');
    const content = `package p${i}; ${IMPORTS}${source.replaceAll('HOME.', `p${i}.`)}`;
    return { source, verdict, ours, added, home: `p${i}`, file: { path: `p${i}/A.java`, content } };
  });

/** The classes of a package, with those inside them. */
export function classesIn(model, home: string) {
  const within = (element) =>
    element.getEnclosedElements().filter(({ kind }) => /CLASS|ENUM$|RECORD$/.test(kind));
  const classes = model.rootElements.filter((type) => String(type).startsWith(`${home}.`));
  for (const type of classes) classes.push(...within(type));
  return classes;
}

/** The members of a class as `toHaveMember` names them. Those with a `$` in their names are Lombok's own affair. */
function memberNames(model, type): string[] {
  const erased = (parameter) => String(model.types.erasure(parameter.asType())).replace(/^.*\./, '');
  return type
    .getEnclosedElements()
    .map((one) => one.getSimpleName() + (one.getParameters ? `(${one.getParameters().map(erased)})` : ''))
    .filter((name) => !name.includes('$'));
}

export const lombokJar = () => mavenJars('org.projectlombok:lombok:1.18.48');

/** The libraries of the loggers that Lombok's fields have. */
const loggerJars = () =>
  mavenJars(
    'org.slf4j:slf4j-api:2.0.17',
    'org.slf4j:slf4j-ext:2.0.17',
    'org.apache.logging.log4j:log4j-api:2.24.3',
    'ch.qos.reload4j:reload4j:1.2.26',
    'commons-logging:commons-logging:1.3.5',
    'org.jboss.logging:jboss-logging:3.6.1.Final',
    'com.google.flogger:flogger:0.9',
  );

/** What Lombok 1.18.48 makes of the cases. Those that compile are compiled together; an error could stop Lombok for all. */
export async function askLombok(ourModelOf) {
  const classpath = [...(await lombokJar()), ...(await loggerJars())];
  const options = {
    classpath,
    processorPath: await lombokJar(),
    reuseProcessorClasses: true,
    timeout: 300_000,
  };
  const refusals = new Map<string, string>();
  for (const { file } of CASES.filter(({ verdict }) => verdict !== 'compiles')) {
    const { diagnostics } = await compileWithJavac(file, options);
    const error = diagnostics.find(({ kind }) => kind === 'ERROR');
    if (error) refusals.set(file.path, error.code.replace('compiler.err.', ''));
  }
  const real = await compileWithJavac(
    CASES.map(({ file }) => file).filter(({ path }) => !refusals.has(path)),
    options,
  );
  return CASES.map(({ source, file, home }) => {
    const verdict = refusals.get(file.path) ?? 'compiles';
    return { source, verdict, added: verdict === 'compiles' ? addedIn(real, ourModelOf(file), home) : '' };
  });
}

function addedIn(real, ours, home: string): string {
  return classesIn(ours, home)
    .flatMap((type) => {
      const written = memberNames(ours, type);
      return memberNames(real, real.element(String(type)))
        .filter((name) => !written.includes(name))
        .map((name) => `${String(type).slice(home.length + 1)}#${name}`);
    })
    .join(' ');
}
