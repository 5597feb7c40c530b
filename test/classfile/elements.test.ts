import { describe, expect, it } from 'vitest';
import {
  laterReleaseWithClass,
  laterReleaseWithMember,
  laterReleaseWithPackage,
} from '../../src/classfile/later-releases.js';
import { compile } from '../../src/index.js';
import { Flag } from '../../src/model/flags.js';
import { classBytes, u2 } from './support/class-bytes.js';
import { scratch } from './support/scratch.js';

const withClasses = (files) => compile('class A {}', { classpath: scratch(files)() });

describe('classes of other compilers', () => {
  it("has no member for Groovy's anonymous class", () => {
    const innerClasses = (text, classConstant) =>
      [u2(1), classConstant('Outer$1'), classConstant('Outer'), text('1'), u2(1)].flat();
    const model = withClasses({
      'Outer.class': classBytes('Outer', {
        attributes: (...pool) => ({ InnerClasses: innerClasses(...pool) }),
      }),
      'Outer$1.class': classBytes('Outer$1', {
        attributes: (text, classConstant) => ({
          InnerClasses: innerClasses(text, classConstant),
          EnclosingMethod: [...classConstant('Outer'), ...u2(0)],
        }),
      }),
    });
    expect(model.element('Outer').getEnclosedElements()).toEqual([]);
  });

  it.each([
    ['<T:Ljava/lang/Object;>Ljava/lang/Object;', []],
    ['<T:Ljava/lang/Object;>Ljava/lang/Object;Ljava/lang/Iterable<TT;>;', ['java.lang.Iterable<T>']],
  ])('takes the interfaces from the signature %s, as for scala.Array', (signature, interfaces) => {
    const model = withClasses({
      'Array.class': classBytes('Array', {
        interfaces: ['java/io/Serializable', 'java/lang/Cloneable'],
        attributes: (text) => ({ Signature: text(signature) }),
      }),
    });
    expect(model.element('Array').getInterfaces().map(String)).toEqual(interfaces);
    expect(model.types.isSubtype(model.type('Array'), model.type('Cloneable'))).toBe(false);
  });
});

describe("the JDK's marks", () => {
  const element = (release, name) => compile('class A {}', { release }).element(name);

  it.each([8, 11, 21])('are no annotations in release %i', (release) => {
    expect(element(release, 'java.lang.Integer').getAnnotationMirrors()).toEqual([]);
  });

  it.each([
    [21, 'java.lang.ScopedValue', Flag.PREVIEW],
    [21, 'java.lang.Class#isUnnamedClass', Flag.REFLECTIVE_PREVIEW],
    [25, 'java.lang.StableValue', Flag.PREVIEW],
    [25, 'java.lang.ScopedValue', 0],
    [17, 'java.lang.Integer', Flag.VALUE_BASED],
    [21, 'java.lang.Integer', Flag.VALUE_BASED],
  ])('are flags: %i, %s', (release, name, flag) => {
    const { flags } = element(release, name).info;
    expect(flags & (Flag.PREVIEW | Flag.REFLECTIVE_PREVIEW | Flag.VALUE_BASED)).toBe(flag);
  });
});

describe('the later release', () => {
  it.each([
    [8, 'java.util.HexFormat', 17],
    [17, 'java.lang.Thread$Builder', 21],
    [17, 'java.lang.ScopedValue', 25],
    [17, 'java.lang.StableValue', null],
    [17, 'jdk.internal.vm.Continuation', null],
    [25, 'java.lang.String', null],
  ])('after %i that has %s is %s', (release, name, expected) => {
    expect(laterReleaseWithClass(release, name)).toBe(expected);
  });

  it('is found for a package, and for an inherited member', () => {
    expect(laterReleaseWithPackage(8, 'java.net.http')).toBe(11);
    expect(laterReleaseWithPackage(17, 'java.lang.foreign')).toBe(25);
    expect(laterReleaseWithMember(17, 'java.util.AbstractList', 'getFirst')).toBe(21);
    expect(laterReleaseWithMember(17, 'java.util.AbstractList', 'getThird')).toBeNull();
  });
});
