import { join } from 'node:path';

interface BrowserLikeGlobals {
  readonly location?: { readonly origin?: string };
  readonly __vitest_worker__?: { readonly config?: { readonly root?: string } };
}

/**
 * The file behind a URL of Vite's server; null for any other value. Under Vitest with jsdom or happy-dom,
 * `new URL('cases', import.meta.url)` is rewritten to give one.
 */
export function servedFile(value: unknown): string | null {
  const { location, __vitest_worker__: worker } = globalThis as BrowserLikeGlobals;
  const url = value as Partial<URL> | null | undefined;
  if (!worker?.config?.root || !url?.pathname || url.origin !== location?.origin) return null;
  const path = decodeURIComponent(url.pathname);
  return path.startsWith('/@fs/') ? path.replace(/^\/@fs(\/(?=\w:))?/, '') : join(worker.config.root, path);
}
