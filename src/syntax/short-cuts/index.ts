import { type Context, type ShortCuts, type ShortCut } from '../grammar/context.js';
import { plainAnnotation, plainImport } from './plain-names.js';
import { PlainMembers } from './plain-members.js';
import { PLAIN_DEPTH, PlainTypes } from './plain-types.js';

export { NotPlain } from './plain-members.js';

/**
 * Reads the plain forms of declarations straight into our tree, since they are most of what a model needs and take up
 * to twenty rules each. The grammar reads all code, and whatever is unusual.
 */
export class PlainDeclarations implements ShortCuts {
  readonly depth = PLAIN_DEPTH;
  private readonly types: PlainTypes;
  private readonly members: PlainMembers;

  constructor(private readonly context: Context) {
    this.types = new PlainTypes(context.stream);
    this.members = new PlainMembers(context, this.types);
  }

  read(rule: ShortCut, i: number): object | null {
    if (rule === 'classBodyDeclaration') return this.members.member(i);
    this.types.moveTo(i);
    const tree = this.part(rule);
    if (tree) this.context.moveTo(this.types.at);
    return tree;
  }

  private part(rule: Exclude<ShortCut, 'classBodyDeclaration'>): object | null {
    const { types } = this;
    switch (rule) {
      case 'annotation':
        return plainAnnotation(types, this.context.level);
      case 'importDeclaration':
        return plainImport(types);
      case 'typeParameters':
        return types.typeParameters();
      case 'classExtends':
        return types.list(null, 0, false);
      case 'classImplements':
      case 'interfaceExtends':
        return types.list(',', 0, false);
    }
  }
}
