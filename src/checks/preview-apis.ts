import { releaseHint } from '../binder/scope/suggestions.js';
import type { Unit } from '../binder/unit.js';
import { laterReleaseWithClass, laterReleaseWithMember } from '../classfile/later-releases.js';
import { classOf, isTypeElement, type Element } from '../model/element/element.js';
import { Flag } from '../model/flags.js';

/** Refuses the use, at some place in a file, of a preview API (JLS 1.5). With no release given, none is known to be one. */
export function checkPreview(unit: Unit, at: number, used: Element): void {
  if (!used.has(Flag.PREVIEW | Flag.REFLECTIVE_PREVIEW) || unit.program.level.isDefault) return;
  // The modules of the platform may use each other's.
  if (unit.program.library.platformModuleOf(unit.package.getQualifiedName())) return;
  const { release } = unit.program.level;
  const name = used.reference;
  const hint = (): string => {
    const { binaryName } = classOf(used)!.info;
    const later = isTypeElement(used)
      ? laterReleaseWithClass(release, binaryName)
      : laterReleaseWithMember(release, binaryName, used.getSimpleName());
    return later ? releaseHint(later) : '';
  };
  if (used.has(Flag.REFLECTIVE_PREVIEW)) unit.warning(at, 'is.preview.reflective', name);
  else unit.error(at, 'is.preview', name, release, hint);
}
