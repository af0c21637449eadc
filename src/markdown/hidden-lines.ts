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

/** The number of lines that YAML or TOML front matter takes up. */
export function frontMatterLength(lines: string[]): number {
  const marker = lines[0]?.trimEnd();
  if (marker !== '---' && marker !== '+++') return 0;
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
    if (!closer || neverClosed.has(closer)) return undefined;
    for (let end = index; end < lines.length; end++) if (lines[end]?.includes(closer)) return end;
    neverClosed.add(closer);
    return undefined;
  };
}
