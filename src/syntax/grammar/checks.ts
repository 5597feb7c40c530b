import type { Check } from './context.js';

/** Checks by rule. */
export const CHECKS: ReadonlyMap<string, Check> = new Map();
