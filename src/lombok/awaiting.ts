import type { Program } from '../binder/program.js';

const awaiting = new WeakSet<Program>();

/** Notes that Lombok does not run on a program, as it would in a build if its annotations are at hand. */
export function leaveOutLombok(program: Program): void {
  if (program.hasPackage('lombok')) awaiting.add(program);
}

/** Whether a program lacks what Lombok would make of it. The model of a real compiler has that. */
export function awaitsLombok(program: Program): boolean {
  return awaiting.has(program);
}
