import type { ModuleInfo, PackageGrant } from '../class-file.js';
import type { ByteReader } from './byte-reader.js';
import type { ConstantPool } from './constant-pool.js';

/** Reads a `Module` attribute (JVMS 4.7.25). */
export function readModule(input: ByteReader, pool: ConstantPool): ModuleInfo {
  const moduleName = () => pool.name(input.u2(), 'Module');
  const className = () => pool.name(input.u2());
  const versionedModule = () => {
    const module = { name: moduleName(), flags: input.u2() };
    input.skip(2);
    return module;
  };
  const grant = (): PackageGrant => ({
    name: pool.name(input.u2(), 'Package'),
    flags: input.u2(),
    to: input.table(moduleName),
  });
  return {
    ...versionedModule(),
    requires: input.table(versionedModule),
    exports: input.table(grant),
    opens: input.table(grant),
    uses: input.table(className),
    provides: input.table(() => ({ service: className(), implementations: input.table(className) })),
  };
}
