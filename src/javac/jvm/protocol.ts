import type { DiagnosticKind } from '../../model/kinds.js';
import type { GeneratedFile } from '../../processing/generated-file.js';
import type { ElementDescription, Evaluated } from './descriptions.js';

/** What to ask of the JVM. bridge/Channel.java is the other end of this protocol. */
export type Request = CompileRequest | EvaluateRequest;

/** A compiled snippet to run. */
export interface EvaluateRequest {
  /** The name of its class. */
  readonly snippet: readonly string[];
  readonly classPath: readonly string[];
}

/** What to compile. Every field is a list, which is empty for "none" and "no". */
export interface CompileRequest {
  /** Where to make the folder of this compilation. */
  readonly folder: readonly string[];
  readonly sourcePath: readonly string[];
  readonly sourceContent: readonly string[];
  /** With slashes. */
  readonly sourcePackage: readonly string[];
  readonly resourcePath: readonly string[];
  /** In Base64. */
  readonly resourceContent: readonly string[];
  readonly classPath: readonly string[];
  readonly modulePath: readonly string[];
  readonly processorPath: readonly string[];
  /** Stand for the jars on `processorPath` as they now are. */
  readonly processorJars: readonly string[];
  /** Requests in which this is equal, and not empty, share the classes of their processors. */
  readonly keptFor: readonly string[];
  /** Stand for all files on `processorPath`. The classes are kept only while these stay the same. */
  readonly processorVersions: readonly string[];
  /** Whether fresh processor classes may use libraries that stay loaded; see bridge/LibraryLoader.java. */
  readonly keepsLibraries: readonly string[];
  readonly processors: readonly string[];
  readonly inlineProcessors: readonly string[];
  /** Whether to look for processors on `processorPath`. */
  readonly discover: readonly string[];
  /** The class of a snippet to run in the first round. */
  readonly snippet: readonly string[];
  /** The name and text of a source to generate in the first round, before any other processor runs. */
  readonly lateName: readonly string[];
  readonly lateContent: readonly string[];
  /** Classes on the class path that processors get as root elements. */
  readonly classNames: readonly string[];
  /** The default locale, as a language tag, and the default time zone. */
  readonly locale: readonly string[];
  readonly timeZone: readonly string[];
  readonly ecj: readonly string[];
  readonly ecjVersions: readonly string[];
  readonly args: readonly string[];
  /** Requests with equal setups share a file manager, and so its open jars. */
  readonly setup: readonly string[];
}

/** A `file` or `source` is an index into the sources followed by the outputs. An absent number is -1. */
export interface Compiled {
  readonly diagnostics: readonly {
    readonly kind: DiagnosticKind | 'OTHER';
    readonly code: string;
    readonly message: string;
    readonly file: number;
    readonly offset: number;
    readonly line: number;
    readonly column: number;
    readonly round: number;
    readonly isOfDoclint: boolean;
  }[];
  readonly outputs: readonly (Pick<GeneratedFile, 'path' | 'location' | 'kind'> & {
    /** In Base64. */
    readonly bytes: string;
    /** Its text, if that is not the bytes read as UTF-8. */
    readonly text?: string;
    /** Whether the compiler made it, rather than a processor. */
    readonly isCompiled: boolean;
    readonly source: number;
    /** The processor that created it through the `Filer`, if one did. */
    readonly author: string | null;
    readonly origins: readonly ElementDescription[];
    readonly round: number;
  })[];
  readonly rounds: readonly {
    readonly rootElements: readonly (readonly [kind: string, name: string])[];
    readonly annotations: readonly string[];
    readonly processingOver: boolean;
    readonly errorRaised: boolean;
    readonly calls: readonly { processor: string; annotations: readonly string[]; claimed: boolean }[];
  }[];
  /** How many processors were named or discovered. */
  readonly processorCount: number;
  /** What each processor said that it supports, by its name. */
  readonly supportedAnnotations: Readonly<Record<string, readonly string[]>>;
  readonly supportedOptions: Readonly<Record<string, readonly string[]>>;
  /** Where processors tried to create resources. Only javac tells. */
  readonly resourceLocations: readonly (readonly [processor: string, location: string])[];
  readonly changes: readonly { readonly file: number; readonly members: readonly MemberChange[] }[];
  readonly evaluated?: Evaluated;
}

/** A declaration as processors left it in javac's tree. */
export interface MemberChange {
  /** Which one of its class in the source it is, unless it was added. */
  readonly written?: { readonly key: string; readonly nth: number };
  /** If it was added or altered: a source file whose one class holds it, without its own members. */
  readonly text?: string;
  readonly doc?: string | null;
  readonly at?: number;
  readonly members: readonly MemberChange[];
}

/** An exception that ended a compilation. */
export interface Thrown {
  readonly thrown: string;
  readonly processor: string | null;
  readonly round: number;
}

/** The answer to a request. A JVM that is `spent` must get no other. */
export type Reply = { readonly spent?: boolean } & (
  Compiled | { readonly refused: string } | { readonly evaluated: Evaluated } | Thrown
);

/** What the bridge sends: `ready` once, and then `accepted` and a reply for each request. */
export type Message = 'ready' | 'accepted' | Reply;

/** How a JVM ended before it could reply, and what it wrote to standard error. */
export interface Ending {
  /** `idle` is an exit before the request was read. */
  readonly ended: 'start' | 'idle' | 'exit' | 'timeout';
  /** The exit status or signal. */
  readonly status: string;
  readonly log: string;
}

/** What came of a request, with what was printed meanwhile. Plain data, so it can pass between test files. */
export type Exchange = (Reply | Ending) & { readonly output: string };

/** A count, and that many pairs of name and value. A string is its length in bytes and its UTF-16. */
export function encodeRequest(request: Request): Buffer {
  const strings = Object.entries(request).flatMap(([name, values]: [string, readonly string[]]) =>
    values.flatMap((value) => [name, value]),
  );
  const buffer = Buffer.allocUnsafe(strings.reduce((size, { length }) => size + 4 + 2 * length, 4));
  let at = buffer.writeInt32BE(strings.length / 2);
  for (const text of strings) {
    const start = buffer.writeInt32BE(2 * text.length, at);
    at = start + buffer.write(text, start, 'utf16le');
    buffer.subarray(start, at).swap16();
  }
  return buffer;
}

/** Separates messages from whatever else is on standard output. Their lines start with a random token. */
export class MessageReader {
  #pending = '';
  #json = '';

  constructor(
    private readonly token: string,
    private readonly onText: (text: string) => void,
    private readonly onMessage: (message: Message) => void,
  ) {}

  /** Takes the next piece of the stream. */
  push(chunk: string): void {
    const { token } = this;
    let text = this.#pending + chunk;
    for (;;) {
      const start = text.indexOf(token);
      const end = start < 0 ? -1 : text.indexOf('\n', start);
      // The end of the text may be the start of a token.
      const plain = start < 0 ? Math.max(0, text.length - token.length) : start;
      this.onText(text.slice(0, plain));
      if (end < 0) {
        this.#pending = text.slice(plain);
        return;
      }
      this.#json += text.slice(start + token.length + 1, end);
      if (text[start + token.length] === '.') {
        this.onMessage(JSON.parse(this.#json) as Message);
        this.#json = '';
      }
      text = text.slice(end + 1);
    }
  }

  /** Hands on the text that was held back. */
  end(): void {
    if (!this.#pending.startsWith(this.token)) this.onText(this.#pending);
  }
}
