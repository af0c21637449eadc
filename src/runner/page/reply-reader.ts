import type { Reply } from './languages/language.ts';

const KEPT_BYTES = 1 << 20;
const NEWLINE = 0x0a;

/** The keeper's reply when the interpreter itself has ended. */
export interface Exit {
  exited: number;
}

export interface Printed {
  /** At most the first `KEPT_BYTES`. */
  bytes: Buffer;
  total: number;
}

export interface ReplyReader {
  /** Takes the next piece of the stream. */
  push(chunk: Buffer): void;
  /** How many bytes have been printed since the last `take`. */
  total(): number;
  take(): Printed;
}

/** Parts what an interpreter prints into output and replies. A reply is `mark` and one line of JSON. */
export function replyReader(mark: string, onReply: (reply: Reply | Exit) => void): ReplyReader {
  const opening = Buffer.from(`\x1e${mark}`);
  let kept: Buffer[] = [];
  let total = 0;
  let undecided: Buffer = Buffer.alloc(0);

  function keep(length: number): void {
    if (total < KEPT_BYTES) kept.push(undecided.subarray(0, Math.min(length, KEPT_BYTES - total)));
    total += length;
    undecided = undecided.subarray(length);
  }

  function push(chunk: Buffer): void {
    undecided = Buffer.concat([undecided, chunk]);
    for (let start = undecided.indexOf(opening); start >= 0; start = undecided.indexOf(opening)) {
      keep(start);
      const end = undecided.indexOf(NEWLINE);
      if (end < 0) return;
      const json = undecided.toString('utf8', opening.length, end);
      undecided = undecided.subarray(end + 1);
      onReply(parseReply(json));
    }
    const last = undecided.lastIndexOf(opening.subarray(0, 1));
    const mayOpenReply = last >= 0 && undecided.length - last < opening.length;
    keep(mayOpenReply ? last : undecided.length);
  }

  function take(): Printed {
    const printed = { bytes: Buffer.concat(kept), total };
    [kept, total] = [[], 0];
    return printed;
  }

  return { push, take, total: () => total };
}

function parseReply(json: string): Reply | Exit {
  try {
    return JSON.parse(json) as Reply | Exit;
  } catch {
    // Only a long error is written in pieces, between which a process in the background may print.
    return { status: 1 };
  }
}
