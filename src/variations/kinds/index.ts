import type { VariationName } from '../report.js';
import type { Variation } from '../variation.js';
import { charset } from './charset.js';
import { classFiles } from './class-files.js';
import { compilers } from './compilers.js';
import { deprecation } from './deprecation.js';
import { incremental } from './incremental.js';
import { laterRound } from './later-round.js';
import { locale } from './locale.js';
import { memberNames } from './member-names.js';
import { order } from './order.js';
import { rerun } from './rerun.js';
import { shadowing } from './shadowing.js';
import { typeAnnotations } from './type-annotations.js';
import { typeNames } from './type-names.js';
import { unnamedPackage } from './unnamed-package.js';

/** Every variation, by its name. */
export const VARIATIONS: Readonly<Record<VariationName, Variation>> = {
  rerun,
  order,
  locale,
  charset,
  'later-round': laterRound,
  'class-files': classFiles,
  compilers,
  incremental,
  'unnamed-package': unnamedPackage,
  'member-names': memberNames,
  'type-names': typeNames,
  'type-annotations': typeAnnotations,
  shadowing,
  deprecation,
};
