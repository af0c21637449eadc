/** Openers of what is neither prose nor fenced code, each with the text that ends it. */
const HIDDEN: [RegExp, string][] = [
  [/^<!--/, '-->'],
  [/^\{\/\*/, '*/'],
  [/^<pre[\s>]/, '</pre>'],
  [/^<script[\s>]/, '</script>'],
  [/^<style[\s>]/, '</style>'],
  [/^\{\{[<%] *comment *[>%]\}\}/, '/comment'],
];
const ANY_OPENER = new RegExp(`^(?:${HIDDEN.map(([{ source }]) => source).join('|')})`);

export const NEVER_CLOSED = -1;

export const opensFrontMatter = (lines: string[]): boolean => ['---', '+++'].includes(lines[0]?.trimEnd() ?? '');

/** The number of lines that YAML or TOML front matter takes up. */
export function frontMatterLength(lines: string[]): number {
  if (!opensFrontMatter(lines)) return 0;
  const marker = lines[0]?.trimEnd();
  return lines.findIndex((line, index) => index > 0 && line.trimEnd() === marker) + 1;
}

/**
 * Makes a function that gives the last line of a comment or raw HTML block that starts with `text`. Many sites keep
 * the original in a comment beside each translated paragraph, fences and all.
 */
export function hiddenLinesFinder(lines: string[]): (text: string, index: number) => number | undefined {
  const neverClosed = new Set<string>();
  return (text, index) => {
    const closer = ANY_OPENER.test(text) && HIDDEN.find(([opener]) => opener.test(text))?.[1];
    if (!closer) return undefined;
    if (neverClosed.has(closer)) return NEVER_CLOSED;
    for (let end = index; end < lines.length; end++) if (lines[end]?.includes(closer)) return end;
    neverClosed.add(closer);
    return NEVER_CLOSED;
  };
}
