/** Thrown when `mavenJars` cannot get a jar. Its message holds no credentials. */
export class DownloadError extends Error {
  override readonly name = 'DownloadError';
}

/** A reason why one file could not be had, as the end of a sentence. */
export class Fault extends Error {
  constructor(
    reason: string,
    /** Milliseconds to wait at least before another try; null if that would not help. */
    readonly retryAfter: number | null = null,
  ) {
    super(reason);
  }
}
