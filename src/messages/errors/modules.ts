/** Declarations of modules. */
export const MODULES = {
  'conflicting.exports': '{0} is exported twice.',
  'conflicting.exports.to.module': 'The module {0} is listed twice.',
  'conflicting.opens': '{0} is opened twice.',
  'conflicting.opens.to.module': 'The module {0} is listed twice.',
  'cyclic.requires': '{0} requires itself.',
  'duplicate.provides': 'The provider {0} is listed twice.',
  'duplicate.requires': '{0} is required twice.',
  'duplicate.uses': '{0} is used twice.',
  'modifier.not.allowed.here': 'java.base cannot be required as {0}.',
  'module.decl.sb.in.module-info.java': 'A module can be declared only in module-info.java.',
  'module.not.found': 'Cannot find the module {0}.',
  'no.opens.unless.strong': 'An open module has no opens directives.',
  'no.pkg.in.module-info.java': 'module-info.java cannot declare a package.',
  'not.def.public': 'The provider {0} must be public.',
  'package.empty.or.not.found': 'This module has no classes in the package {0}.',
  'repeated.provides.for.service': '{0} is provided twice.',
  'service.definition.is.enum': '{0} is an enum and cannot be a service.',
  'service.implementation.doesnt.have.a.no.args.constructor':
    'The provider {0} needs a constructor without parameters, or a static provider method.',
  'service.implementation.is.abstract': 'The provider {0} is abstract.',
  'service.implementation.is.inner': 'The provider {0} is an inner class.',
  'service.implementation.must.be.subtype.of.service.interface':
    'The provider {0} is not a {1}, and has no static provider method.',
  'service.implementation.no.args.constructor.not.public':
    'The constructor of the provider {0} must be public.',
  'service.implementation.not.in.right.module': 'The provider {0} is in another module.',
  'service.implementation.provider.return.must.be.subtype.of.service.interface':
    'The provider method of {0} must return a {1}.',
  'too.many.modules': 'One compilation can declare only one module.',
} as const;
