/** What is too large. */
export const LIMITS = {
  'limit.generics': '{0}.',
  'limit.string': {
    usual: 'This string constant is too long: a class file allows fewer than 65535 characters.',
    folded: 'This string constant is too long.',
    constant: 'The constant {0} has {1} characters, and a class file allows 65,534.',
  },
  'limit.code': {
    usual: 'The code of {0} takes at least {1} bytes, and a class file allows a method 65535. Split it up.',
    enum: 'The code that creates the {1} constants of {0} is larger than the 65,535 bytes that a method may have.',
  },
  'limit.dimensions': 'This array type has {0} dimensions, and a class file allows 255.',
  'limit.locals': 'The local variables here take {0} slots, and a class file allows a method 65,535.',
  'limit.parameters':
    'The parameters of {0} take {1} slots, and a class file allows 255. A long or double takes two, and this takes one.',
  'limit.pool': '{0} has more names and constants than the 65,535 that a class file can hold.',
  'limit.string.overflow': 'The string "{0}..." takes {1} bytes, and a class file allows 65,535.',
} as const;
