// The package's main entry loads Node's WASI, which prints a warning. The modules behind it do not.
import type { Location } from "@ruby/prism/src/location.js";
import type { ProgramNode } from "@ruby/prism/src/nodes.js";
import { parsePrism } from "@ruby/prism/src/parsePrism.js";
import { RoutingError } from "../../support/routing-error.ts";

export interface RubyFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly program: ProgramNode;
  /** In the order of the file. */
  readonly comments: readonly Location[];
  readonly segments: ReadonlySet<string>;
}

/** A piece of a Ruby file, to quote in a stub or a message. */
export interface Excerpt {
  readonly file: string;
  readonly line: number;
  readonly ruby: string;
}

export interface SourceFile {
  /** The name to show in stubs and messages. */
  readonly name: string;
  readonly text: string;
}

const BAD_FILE_DESCRIPTOR = 8;

/** Starts Prism, Ruby's own parser, from the bytes of its WebAssembly module. */
export async function createRubyParser(wasm: BufferSource): Promise<(file: SourceFile) => RubyFile> {
  const module = await WebAssembly.compile(wasm);
  // Parsing needs no files, so each system call says that there are none. Random bytes only seed hash tables.
  const systemCalls = WebAssembly.Module.imports(module).map(({ name }) => [
    name,
    () => (name.startsWith("fd_") ? BAD_FILE_DESCRIPTOR : 0),
  ]);
  const { exports } = await WebAssembly.instantiate(module, {
    wasi_snapshot_preview1: Object.fromEntries(systemCalls),
  });
  (exports._initialize as () => void)();

  return ({ name, text }) => {
    const bytes = new TextEncoder().encode(text.replace(/\r\r?\n|\r/g, "\n"));
    // `encoding: false` ignores an encoding comment, which no longer holds for the decoded text.
    const { value, comments, errors } = parsePrism(exports, bytes, { encoding: false, partial_script: true });
    const [error] = errors;
    if (error) {
      const source = { file: name, line: error.location.startLine() };
      throw new RoutingError("invalid_ruby", `${name}:${source.line}: Syntax error: ${error.message}`, { source });
    }
    return {
      name,
      bytes,
      program: value,
      comments: comments.map((comment) => comment.location),
      segments: segmentsIn(text),
    };
  };
}

/** The text at a location, or its start up to the offset `end`. Later lines lose the indentation of the first. */
export function excerptOf(file: RubyFile, location: Location, end: number = location.endOffset()): Excerpt {
  const { startOffset } = location;
  const lineStart = startOffset - location.startColumn();
  let indent = 0;
  while (file.bytes[lineStart + indent] === 0x20 || file.bytes[lineStart + indent] === 0x09) indent++;
  const text = new TextDecoder().decode(file.bytes.subarray(startOffset, end)).trimEnd();
  const ruby = text.replace(/\n([ \t]*)/g, (_, spaces: string) => `\n${spaces.slice(indent)}`);
  return { file: file.name, line: location.startLine(), ruby };
}

/** The names that some Ruby gives to segments, in a path or as a resource's `param`. */
export function segmentsIn(ruby: string): Set<string> {
  const inPaths = (ruby.match(/"[^"\n]*"|'[^'\n]*'/g) ?? []).flatMap((path) => path.match(/(?<=[:*])\w+/g) ?? []);
  return new Set([...inPaths, ...(ruby.match(/(?<=\bparam\W{1,8})\w+/g) ?? [])]);
}
