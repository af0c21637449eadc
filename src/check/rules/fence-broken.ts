import type { CodeBlock, FenceFault, Page } from '../../markdown/page.ts';
import { hasCodeOnFenceLine } from '../compare/compare-blocks.ts';
import { perObject } from '../read/remember.ts';
import { usesLockstep } from '../read/tutorial-page.ts';
import { at, type Draft, type Rule } from './rule.ts';

const FAULTS: Record<FenceFault['kind'], [message: string, advice: string]> = {
  unclosed: [
    'This code block is never closed, so what follows may show as code.',
    'Put a line of ``` after its last line of code, indented like this one.',
  ],
  unopened: [
    'This code has a closing fence but no opening one, so it shows as prose.',
    "Put the original's opening line of ``` above it.",
  ],
  fused: [
    'This fence shares its line with other text, so the block does not start or end where it should.',
    'Put each ``` on a line of its own, as in the original.',
  ],
  'too-short': [
    'This fence has too few backticks, or other characters in their place.',
    'Write it as in the original: at least three backticks (```), and as many to close as to open.',
  ],
  indented: [
    'This fence is indented too far, so its backticks show as text.',
    'Line the block up with the text of the paragraph or list item above it.',
  ],
  outdented: [
    'This line is indented less than its fence, which ends the code block early.',
    'Indent every line of the block, and its closing ```, as far as the opening ```.',
  ],
};

function describe(block: CodeBlock, fault: FenceFault, originalLine?: number): Draft {
  const [message, advice] = FAULTS[fault.kind];
  return { ...at(fault), message, advice, originalLine, subject: `${fault.kind}\0${block.code.split('\n', 1)[0]}` };
}

/** Three backticks that open nothing. A longer fence may be the end of one round other blocks. */
const isStray = ({ lines }: Page, { fault, code, line }: CodeBlock): boolean =>
  fault?.kind === 'unclosed' && code === '' && lines[line - 1]?.trim() === '```';

/** Beside another broken fence, a stray one may be all that ends that one's block. */
const hasOnlyStrays = perObject((page: Page) => page.blocks.every((block) => !block.fault || isStray(page, block)));

/** On a page with more paragraphs than the original, what follows the fence may be the translator's own code. */
const removalOf = (page: Page, original: Page, { line }: CodeBlock): Draft['mend'] =>
  page.paragraphs.length <= original.paragraphs.length && hasOnlyStrays(page)
    ? [{ line, count: 1, lines: [] }]
    : undefined;

const describeShortWrappers = ({ shortWrappers = [], lines }: Page): Draft[] =>
  shortWrappers.map(({ line, endLine }) => ({
    line,
    column: 1,
    ruleset: 2,
    message: 'This outer fence has too few backticks, so the first block inside it ends it.',
    advice: 'Give it one backtick more than the blocks inside it, and the same to the line that closes it.',
    mend: [line, endLine].map((at) => ({ line: at, count: 1, lines: [(lines[at - 1] ?? '').replace('```', '````')] })),
  }));

export const fenceBroken: Rule = {
  name: 'fence-broken',
  severity: 'error',
  cause: 'damaged',
  summary: 'A fence is unclosed, unopened, fused with other text, too short or wrongly indented.',
  advice: 'Write the fence as in the original.',
  // A translator cannot mend the original, and some renderers read an indented fence where CommonMark does not.
  original: (document, site) =>
    document.page.blocks.flatMap((block) => {
      if (!block.fault || block.fault.kind === 'indented') return [];
      return { ...describe(block, block.fault), severity: usesLockstep(document, site) ? 'error' : 'warning' } as const;
    }),
  translation({ pairs, extra, original, translation }) {
    const indentsFences = original.page.blocks.some(({ fault }) => fault?.kind === 'indented');
    return [
      ...(original.page.shortWrappers ? [] : describeShortWrappers(translation.page)),
      ...pairs.flatMap((pair) => {
        const { original: theirs, translated: ours } = pair;
        const fault = ours.fault ?? (hasCodeOnFenceLine(pair) ? ({ ...at(ours), kind: 'fused' } as const) : undefined);
        const inherited = theirs.fault && (theirs.fault.kind !== 'indented' || fault?.kind === 'indented');
        return fault && !inherited ? { ...describe(ours, fault, theirs.line), block: ours, originalBlock: theirs } : [];
      }),
      ...extra.flatMap((block) =>
        block.fault && !(indentsFences && block.fault.kind === 'indented')
          ? { ...describe(block, block.fault), mend: removalOf(translation.page, original.page, block) }
          : [],
      ),
    ];
  },
};
