// Node's modules, loaded on first need, so that a test that starts no JVM does not wait for them.
import { createRequire } from 'node:module';

const load = (name: string): unknown => createRequire(import.meta.url)(name);

/** `node:child_process` */
export const childProcess = (): typeof import('node:child_process') => load('node:child_process') as never;

/** `node:crypto` */
export const crypto = (): typeof import('node:crypto') => load('node:crypto') as never;

/** `node:os` */
export const os = (): typeof import('node:os') => load('node:os') as never;
