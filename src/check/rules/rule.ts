import type { PageFacts } from './facts.ts';
import type { CodeBlock, Position } from '../../markdown/page.ts';
import type { Document } from '../read/document.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import type { Site } from '../site/site.ts';
import type { Cause, Harm, Severity } from '../types.ts';

/** Lines that are to replace `count` lines of a page, from `line` on. */
export interface LineFix {
  line: number;
  count: number;
  lines: string[];
}

/** A finding as a rule writes it down. */
export interface Draft extends Position {
  /** Holds no line number. */
  message: string;
  /** In place of the rule's own. */
  severity?: Severity;
  advice?: string;
  /** The line of the original that it is measured against. */
  originalLine?: number;
  expected?: string;
  actual?: string;
  /** What tells it from others in a baseline, where its lines or its message do not. */
  subject?: string;
  /** Text of the original that the translation lacks, and that history is searched for. */
  lacks?: string;
  /** What a finding that stands for many things lists. For `since`, it is new only if it has gained one. */
  items?: string[];
  /** The blocks that it is about, on this page and in the original. */
  block?: CodeBlock;
  originalBlock?: CodeBlock;
  /** No earlier version of the original could explain it. */
  slip?: boolean;
  /** What puts it right, where there is only one right answer. */
  mend?: LineFix[];
  /** The name of the language whose parser refuses the block. */
  parser?: string;
  /** In place of the rule's own. */
  ruleset?: number;
}

/** A finding that is not found by reading a page. */
export interface FileDraft extends Draft {
  file: string;
  locale: string;
  originalFile?: string;
}

export interface Rule {
  name: string;
  severity: Severity;
  summary: string;
  advice: string;
  /** The part of a block that its findings are about. */
  concerns?: 'code' | 'fence line';
  /** The cause of all its findings, where no history could give another. */
  cause?: Cause;
  /** How far the damage that it finds reaches, where that is not about a block's code. */
  harm?: Harm;
  /** It can find something in a page that is the original byte for byte. */
  inCopies?: boolean;
  /** A page with such a finding gets no other. */
  alone?: boolean;
  /** The ruleset that brought it, if not the first. */
  ruleset?: number;
  /** Its findings are mostly what translators are meant to write. */
  routine?: boolean;
  original?(original: Document, site: Site): Draft[] | Promise<Draft[]>;
  translation?(pair: PagePair): Draft[] | Promise<Draft[]>;
  site?(site: Site): FileDraft[];
  /** For what only the site's pages together can show. */
  across?(site: Site, pages: PageFacts[]): FileDraft[];
}

/** A draft with its rule, its file and the severity that the site gives it. Later stages only read it. */
export interface RuleFinding extends Readonly<FileDraft> {
  readonly rule: Rule;
  readonly severity: Severity;
}

export const at = ({ line, column }: Position): Position => ({ line, column });

/** A piece of a page, short enough for a message. */
export function quote(text: string): string {
  const line = text.trim().split('\n', 1)[0] ?? '';
  return `\`${line.length > 60 ? `${line.slice(0, 59).replace(/[\uD800-\uDBFF]$/, '')}…` : line}\``;
}
