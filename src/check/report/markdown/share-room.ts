/** The first lines of each list that fit into `room` bytes together. The list that has had least goes next. */
export function shareRoom(lists: string[][], room: number): string[][] {
  const shares = lists.map((lines) => ({ lines, taken: 0, bytes: 0 }));
  const waiting = [...shares];
  let left = room;
  for (let share; (share = waiting.shift());) {
    const line = share.lines[share.taken];
    const bytes = line === undefined ? Infinity : Buffer.byteLength(`${line}\n`);
    if (bytes > left) continue;
    left -= bytes;
    share.bytes += bytes;
    share.taken++;
    waiting.push(share);
    waiting.sort((one, other) => one.bytes - other.bytes);
  }
  return shares.map(({ lines, taken }) => lines.slice(0, taken));
}
