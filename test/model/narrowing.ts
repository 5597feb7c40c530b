// Checked by `npm run typecheck`.
import { expectTypeOf } from 'vitest';
import * as api from '../../src/index.js';

declare const model: api.Compilation;
declare const element: api.Element;
declare const type: api.TypeMirror;
declare const directive: api.Directive;
declare const text: string;

if (element.kind === 'METHOD') expectTypeOf(element).toEqualTypeOf<api.ExecutableElement>();
if (element.kind === api.ElementKind.RECORD) expectTypeOf(element).toEqualTypeOf<api.TypeElement>();
if (api.isVariableElement(element))
  expectTypeOf(element.getKind()).toEqualTypeOf<'FIELD' | 'ENUM_CONSTANT' | 'PARAMETER'>();
if (type.kind === 'ARRAY') expectTypeOf(type).toEqualTypeOf<api.ArrayType>();
if (type.isPrimitive()) expectTypeOf(type).toEqualTypeOf<api.PrimitiveType>();
if (api.isDeclaredType(type)) expectTypeOf(model.types.asElement(type)).toEqualTypeOf<api.TypeElement>();
if (directive.kind === 'USES') expectTypeOf(directive).toEqualTypeOf<api.UsesDirective>();

expectTypeOf(model.element('p.A')).toEqualTypeOf<api.TypeElement>();
expectTypeOf(model.element('p.A#m(int)')).toEqualTypeOf<api.ExecutableElement>();
expectTypeOf(model.element('field p.A#f')).toEqualTypeOf<api.VariableElement>();
expectTypeOf(model.element('p.A<T>')).toEqualTypeOf<api.TypeParameterElement>();
expectTypeOf(model.element('java.base/')).toEqualTypeOf<api.ModuleElement>();
expectTypeOf(model.element('p.A#f')).toEqualTypeOf<api.Element>();
expectTypeOf(model.element(text)).toEqualTypeOf<api.Element>();
expectTypeOf(model.type('List<String>').getKind()).toEqualTypeOf<'DECLARED'>();
expectTypeOf(model.type('int')).toEqualTypeOf<api.PrimitiveType>();
expectTypeOf(model.type('T[]')).toEqualTypeOf<api.ArrayType>();
expectTypeOf(model.type('? super T[]')).toEqualTypeOf<api.WildcardType>();
expectTypeOf(model.type('T')).toEqualTypeOf<api.TypeMirror>();

expectTypeOf(api.ElementFilter.methodsIn([element])).toEqualTypeOf<api.ExecutableElement[]>();
expectTypeOf(api.ElementFilter.typesIn(new Set([element]))).toEqualTypeOf<Set<api.TypeElement>>();
expectTypeOf(element.accept({ visitType: (e) => e.getQualifiedName() })).toEqualTypeOf<string>();
expectTypeOf(type.accept(new api.TypeKindVisitor14<number>(0))).toEqualTypeOf<number>();
expectTypeOf(element.getAnnotation<{ since: string }>('java.lang.Deprecated')).toEqualTypeOf<{
  since: string;
} | null>();
