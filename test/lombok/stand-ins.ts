// Lombok's annotations with the options that the cases use, so that our side of the tests needs no jar.
import { compile } from '../../src/index.js';

const LEVEL = 'lombok.AccessLevel';
const level = (name: string) => `${LEVEL} ${name}() default ${LEVEL}.PUBLIC;`;
const texts = (...names: string[]) => names.map((name) => `String ${name}() default "";`).join('');
const flags = (...names: string[]) => names.map((name) => `boolean ${name}() default false;`).join('');
const classes = (name: string) => `Class<?>[] ${name}() default {};`;
const empty = (names: string) => Object.fromEntries(names.split(' ').map((name) => [name, '']));

const CONSTRUCTOR = level('access') + texts('staticName') + flags('force');
const BUILDER =
  texts('builderMethodName', 'buildMethodName', 'builderClassName', 'setterPrefix') + flags('toBuilder');

const ANNOTATIONS = {
  lombok: {
    ...empty('Cleanup EqualsAndHashCode NonNull Singular Synchronized ToString val'),
    Getter: level('value') + flags('lazy'),
    Setter: level('value'),
    With: level('value'),
    Data: texts('staticConstructor'),
    Value: texts('staticConstructor'),
    NoArgsConstructor: CONSTRUCTOR,
    RequiredArgsConstructor: CONSTRUCTOR,
    AllArgsConstructor: CONSTRUCTOR,
    Builder: `${BUILDER} @interface Default {}`,
    SneakyThrows: classes('value'),
  },
  'lombok.experimental': {
    ...empty('NonFinal PackagePrivate StandardException Tolerate UtilityClass WithBy'),
    Accessors: `${flags('fluent', 'chain')} String[] prefix() default {};`,
    Delegate: classes('types'),
    ExtensionMethod: classes('value'),
    FieldDefaults: flags('makeFinal') + level('level'),
    FieldNameConstants: texts('innerTypeName') + flags('asEnum'),
    SuperBuilder: BUILDER,
  },
  'lombok.extern.java': empty('Log'),
  'lombok.extern.slf4j': { Slf4j: texts('topic') + level('access'), XSlf4j: '' },
  'lombok.extern.log4j': empty('Log4j Log4j2'),
  'lombok.extern.apachecommons': empty('CommonsLog'),
  'lombok.extern.jbosslog': empty('JBossLog'),
  'lombok.extern.flogger': empty('Flogger'),
};

const STAND_INS = [
  'package lombok; public enum AccessLevel { PUBLIC, MODULE, PROTECTED, PACKAGE, PRIVATE, NONE }',
  ...Object.entries(ANNOTATIONS).flatMap(([home, all]) =>
    Object.entries(all).map(([name, options]) => `package ${home}; public @interface ${name} { ${options} }`),
  ),
];

/** Compiles a source beside the stand-ins. */
export const compileBeside = (source, options = {}) => compile([source, ...STAND_INS], options);

/** Our model of a source, whatever errors it has. */
export const ourModelOf = (source) => compileBeside(source, { allowErrors: true });
