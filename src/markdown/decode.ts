import { isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface DecodedText {
  /** The file's text without its byte-order mark. Line ends are as they were. */
  text: string;
  encoding: Encoding;
  byteOrderMark: boolean;
}

/** The bytes are not Unicode text. The message reads on from a file name: "page.md is not…". */
export class EncodingError extends Error {
  override name = 'EncodingError';
  readonly line: number;

  constructor(cause: string, line = 1) {
    super(`${cause} Save it as UTF-8.`);
    this.line = line;
  }
}

const SNIFFED_BYTES = 4096;
const UTF_32_MARKS = [0xfffe0000, 0x0000feff];

function sniffEncoding(bytes: Uint8Array): Encoding {
  const head = Buffer.from(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, SNIFFED_BYTES));
  if (head.length >= 4 && UTF_32_MARKS.includes(head.readUInt32BE())) throw new EncodingError('is saved as UTF-32.');
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  if (!head.includes(0)) return 'utf-8';
  // Without a mark, UTF-16 shows in the zero byte that every space and line end has on the same side.
  const zerosAt = (side: number): number => head.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < head.length / 50) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function describeDamage(bytes: Uint8Array, encoding: Encoding): EncodingError {
  const lossy = new TextDecoder(encoding).decode(bytes);
  const line = lossy.slice(0, lossy.indexOf('\uFFFD')).split(/\r\n?|\n/).length;
  const cause =
    encoding === 'utf-8'
      ? `is not UTF-8 (line ${line}): it was probably saved in a legacy code page, such as Windows-1252.`
      : `is not valid UTF-16 (line ${line}).`;
  return new EncodingError(cause, line);
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. A legacy code page is refused, never guessed. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = sniffEncoding(bytes);
  let text: string;
  try {
    text =
      encoding === 'utf-8' && isUtf8(bytes)
        ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()
        : new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw describeDamage(bytes, encoding);
  }
  if (text.includes('\0')) throw new EncodingError('is not text: it holds zero bytes.');
  const byteOrderMark = text.startsWith('\uFEFF');
  return { text: byteOrderMark ? text.slice(1) : text, encoding, byteOrderMark };
}

/** The inverse of `decodeText`. */
export function encodeText({ text, encoding, byteOrderMark }: DecodedText): Buffer {
  const bytes = Buffer.from(byteOrderMark ? `\uFEFF${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
