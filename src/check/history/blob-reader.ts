import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { startGit } from './git.ts';

/** `<id> blob <size>`. For an object that is not there, the line ends in `missing`. */
const HEADER = /^[\da-f]+ (\w+) (\d+)$/;
const LINE_FEED = 10;

/** One Git process that hands out files' contents. A process for each would take minutes. */
export class BlobReader {
  private readonly git: ChildProcessWithoutNullStreams;
  private readonly waiting: ((content: Buffer | undefined) => void)[] = [];
  private chunks: Buffer[] = [];
  private received = 0;
  private needed = 1;
  private ended = false;

  constructor(root: string) {
    this.git = startGit(root, ['cat-file', '--batch']);
    this.git.stdout.on('data', (chunk: Buffer) => this.receive(chunk));
    for (const event of ['error', 'close']) this.git.on(event, () => this.giveUp());
  }

  /** A name is an object's id, or `HEAD:path`. What Git lacks is `undefined`. */
  read(names: string[]): Promise<(Buffer | undefined)[]> {
    if (this.ended) return Promise.resolve(names.map(() => undefined));
    const answers = names.map(() => new Promise<Buffer | undefined>((resolve) => this.waiting.push(resolve)));
    this.git.stdin.write(names.map((name) => `${name.replace(/[\r\n]/g, '?')}\n`).join(''));
    return Promise.all(answers);
  }

  close(): void {
    this.git.stdin.end();
  }

  private giveUp(): void {
    this.ended = true;
    for (const answer of this.waiting.splice(0)) answer(undefined);
  }

  private receive(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.received += chunk.length;
    if (this.received < this.needed) return;
    let rest = Buffer.concat(this.chunks);
    for (;;) {
      const start = rest.indexOf(LINE_FEED) + 1;
      const [, type, size] = HEADER.exec(rest.toString('latin1', 0, Math.max(0, start - 1))) ?? [];
      const end = size ? start + Number(size) + 1 : start;
      this.needed = start === 0 ? rest.length + 1 : end;
      if (rest.length < this.needed) break;
      this.waiting.shift()?.(type === 'blob' ? rest.subarray(start, end - 1) : undefined);
      rest = rest.subarray(end);
    }
    [this.chunks, this.received] = [[rest], rest.length];
  }
}
