/** Names, access and imports. */
export const NAMES = {
  // Names
  'already.defined': {
    usual: 'A variable {0} is already in scope here.',
    declaration: '{0} is already defined in {1}.',
    lombok: "The constructor {0} is already defined in {1}, and Lombok's @{2} would add it again.",
  },
  'cant.resolve': {
    class: 'Cannot find the class {0}.{1}',
    variable: 'Cannot find the variable {0}.{1}',
    field: 'Cannot find the field {0} in {1}.{2}',
    name: 'Cannot find the {0} {1}.{2}',
  },
  'cant.resolve.location': {
    class: 'Cannot find the class {0}.{1}',
    'member-class': 'Cannot find the class {0} in {1}.{2}',
    'member-variable': 'Cannot find the variable {0} in {1}.{2}',
    variable: 'Cannot find the variable {0}.{1}',
    'static-import': '{1} has no accessible static member {0}.{2}',
    field: 'Cannot find the field {0} in {1}.{2}',
    name: 'Cannot find the {0} {1}.{2}',
    super: '{0} is an interface and has no superclass. Write Other.super for one that it extends.',
  },
  'cant.resolve.location.args': {
    usual: 'Cannot find the method {0} in {1}.{2}',
    annotation: '@{1} has no element {0}.{2}',
  },
  'doesnt.exist': 'There is no package {0}.{1}',
  'duplicate.class': 'The class {0} is already declared in {1}.',
  'non-static.cant.be.ref': '{0} belongs to an instance and cannot be used in a static context.',
  'not.def.public.cant.access': '{0} is not public, so it cannot be used outside {1}.',
  'package.not.visible': {
    'not-exported': 'The package {0} is not visible here: the module {1} does not export it.',
    'not-read': 'The package {0} is not visible here: it is in {1}, which this module does not require.',
  },
  'ref.ambiguous': {
    usual: '{0} is ambiguous: it could be {1} or {2}.',
    field: '{0} is ambiguous: it could be {1} or {2}.',
    call: '{0}',
  },
  'report.access': {
    usual: '{0} is {1} and cannot be used here.',
    private: '{0} is private and cannot be used here.',
    lombok: '{0} is private and cannot be used here. Lombok makes it private.',
    protected:
      '{0} is protected: outside its package, only a subclass can use it, and only on its own instances.',
  },
  'type.var.cant.be.deref': 'Nothing can be selected from the type variable {0}.',

  'already.defined.in.clinit': 'A variable {0} is already in scope here.',
  'cant.deref': 'A value of type {0} has no members.',
  'cant.ref.before.ctor.called': '{0} cannot be used before this(...) or super(...) has been called.',
  'cant.resolve.args': 'Cannot find the method {0} in {1}.{2}',
  'cant.resolve.args.params': 'Cannot find the method {0} in {1}.{2}',
  'cant.resolve.location.args.params': 'Cannot find the method {0} in {1}.{2}',
  'illegal.enum.static.ref':
    'The static field {0} has no value yet while the constants of its enum are made.',
  'no.superclass': '{0} has no superclass.',
  'not.def.access.class.intf.cant.access': {
    usual: '{0} cannot be used through {1}, which is not accessible here.',
    captured: '{0} is private, so a {1} does not have it. Assign the value to a variable of its class first.',
  },
  'not.encl.class': '{0} does not enclose this code.',

  // Files and imports
  'already.defined.single.import': 'Another class of this name, {0}, is already imported.',
  'already.defined.static.single.import': 'Another class of this name, {0}, is already imported statically.',
  'already.defined.this.unit': 'This file declares a class of the same name, {0}.',
  'clash.with.pkg.of.same.name': '{0} is the name of both a class and a package.',
  'class.public.should.be.in.file': '{0} is public, so its file must be named {1}.java.',
  'import.requires.canonical': '{0} is only inherited there. Import it as {1}.',
  'bad.file.name':
    'The class of a compact source file is named after the file, and {0} is no name for a class.',
  'implicit.class.does.not.have.main.method':
    'This file has methods or fields outside any class, so it needs a method void main() or void main(String[]) that is not private. Is a brace misplaced?',
  'import.module.does.not.read': 'The module {0} cannot be imported, since {1} does not require it.',
  'import.module.does.not.read.unnamed':
    'The module {0} cannot be imported, since code outside any module does not read it.',
  'import.module.not.found': 'Cannot find the module {0}.{1}',
  'is.preview': '{0} is a preview API in Java {1}, and preview APIs are disabled.{2}',
  'package.in.other.module': 'The package {0} belongs to the module {1}.',
  'static.imp.only.classes.and.interfaces': 'A static import needs a class or interface to import from.',
  'pkg.annotations.sb.in.package-info.java': 'A package can be annotated only in package-info.java.',
  'pkg.clashes.with.class.of.same.name': '{0} is the name of both a package and a class.',
} as const;
