/** A file at the base or today. Files with the same `id` have the same content. */
export interface FileState {
  file: string;
  id: string;
  content?: Buffer;
}

/** The share of their lines that two files must have in common to be one file. */
const LEAST_ALIKE = 0.4;
/** A file that has kept this share has stayed where it is, even if a copy of it is closer to what it was. */
const STAYS_IF_ALIKE = 0.6;
/** A line that more files have than this, such as a fence, does not lead to any of them. */
const MAX_FILES_WITH_LINE = 50;
/** Enough to choose between the locales' copies of a page. */
const WEIGHT_OF_PATH = 0.3;

function linesOf({ id, content }: FileState): Set<string> {
  const lines = content?.toString().split('\n') ?? [id];
  return new Set(lines.map((line) => line.trim()).filter((line) => /[\p{L}\d]/u.test(line)));
}

const partsOf = ({ file }: FileState): Set<string> => new Set(file.split(/[/.]/));

function likeness(one: Set<string>, other: Set<string>): number {
  let shared = 0;
  for (const item of one) if (other.has(item)) shared++;
  return (2 * shared) / (one.size + other.size || 1);
}

/**
 * The former name of each of today's files that has one. Git's own search for renames leaves out what is not
 * committed, and pages that were renumbered and so took each other's names.
 */
export function findFormerNames(
  before: FileState[],
  after: FileState[],
  mayBecome: (from: string, to: string) => boolean,
): Map<string, string> {
  const sources = before.map((state) => ({ ...state, lines: linesOf(state), parts: partsOf(state) }));
  const byLine = new Map<string, typeof sources>();
  for (const source of sources)
    for (const key of [source.id, source.file, ...source.lines])
      if (!byLine.get(key)?.push(source)) byLine.set(key, [source]);

  const claims = after.flatMap((target) => {
    const [lines, parts] = [linesOf(target), partsOf(target)];
    const telling = [...lines].filter((line) => (byLine.get(line)?.length ?? 0) <= MAX_FILES_WITH_LINE);
    const candidates = new Set([target.id, target.file, ...telling].flatMap((key) => byLine.get(key) ?? []));
    return [...candidates].flatMap((source) => {
      const alike = source.id === target.id ? 1 : likeness(lines, source.lines);
      const [from, to] = [source.file, target.file];
      if (from !== to && (alike < LEAST_ALIKE || !mayBecome(from, to))) return [];
      const stays = from === to && alike >= STAYS_IF_ALIKE;
      return { from, to, score: Number(stays) + alike + WEIGHT_OF_PATH * likeness(parts, source.parts) };
    });
  });
  const [names, taken] = [new Map<string, string>(), new Set<string>()];
  for (const { from, to } of claims.sort((one, other) => other.score - one.score)) {
    if (names.has(to) || taken.has(from)) continue;
    names.set(to, from);
    taken.add(from);
  }
  return names;
}
