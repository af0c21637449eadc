import { paragraphText, type Page, type Paragraph } from '../../../markdown/page.ts';
import { anyOf } from '../../languages/wording/patterns.ts';
import type { Draft, Rule } from '../rule.ts';

/** The stem of "translate" in the languages that docs are most often translated into. */
const TRANSLATION = new RegExp(
  anyOf(
    ...['translat', 'übersetz', 'tradu[cçzit]', 'tłumacz', 'перев[оеі]д', 'переклад', 'çevir', 'vertal', 'terjemah'],
    ...['bản dịch', '翻[译譯訳]', '译文', '번역', 'ترجم', 'अनुवाद'],
    ...['översätt', 'översatt', 'overs[æea]t', 'käänn', 'překlad', 'preklad', 'fordítás', 'μετάφρασ', 'תרגום', 'แปล'],
  ),
  'i',
);
/** How a model starts its answer. */
const HANDS_OVER = new RegExp(
  `^\\W*${anyOf(
    ...['sure', 'certainly', 'of course', 'okay', 'here(?: is|.s| are)', 'below is', 'gerne?', 'natürlich', 'hier ist'],
    ...[
      'voici',
      'bien sûr',
      'aquí',
      'claro',
      'aqui está',
      'ecco',
      'oto ',
      'вот ',
      'конечно',
      'ось ',
      'işte',
      'İşte',
      'tabii',
    ],
    ...['以下', '好的', '当然', '下面', 'もちろん', '다음은', '아래는', '물론'],
  )}`,
  'iu',
);
/** How it ends one, or refuses. */
const SIGNS_OFF = new RegExp(
  anyOf(
    /let me know if|would you like me to|i hope this (?:translation )?helps|feel free to ask/,
    /as an ai\b|i(?:'m| am) sorry,? but i|i can(?:not|'t) (?:assist|translate)|please (?:paste|provide) the (?:text|content|markdown)/,
    /you are trained on data up to|i(?:'ve| have) (?:translated|kept|preserved|left) /,
    /lass(?:en sie)? (?:es )?mich wissen|faites-moi savoir|házmelo saber|daj mi znać|дайте (?:мне )?знать|如[果需].{0,20}请告诉我/,
  ),
  'i',
);
/** An original that asks its readers to write has a translation that does. */
const INVITES_REPLY = /let (?:us|me)\s+know|tell us|feel free to ask|would you like|as an ai\b/i;
/** A model speaks of itself, or of the markup that it kept. A credit or a notice for readers does neither. */
const SPEAKS_OF_WORK = new RegExp(
  anyOf(
    `(?<!\\p{L})${anyOf(...['me', 'ich', 'mir', 'mich', 'moi', 'j.ai', 'mnie', 'мне', 'мені', 'bana', 'saya'])}(?!\\p{L})`,
    ...['我(?!们|們)', 'markdown', 'code.?bl[oö]c', '代码块', 'コードブロック', '코드 블록'],
  ),
  'iu',
);
const REASONING_TAG = /^<\/?(?:think|thinking|translation|translated_text|output|answer)>/;
const MAX_LENGTH = 400;
const EDGE = 3;

const inLastSection = ({ paragraphs, headings }: Page): number =>
  paragraphs.filter(({ section }) => section === headings.length).length;

function isPreamble(page: Page, paragraph: Paragraph, text: string, original: Page): boolean {
  const startsWithTitle = original.paragraphs[0]?.line === original.headings[0]?.line;
  const isAboveTitle = startsWithTitle && paragraph.line < (page.headings[0]?.line ?? 0);
  const leadsOn = /[:：]$/.test(text) && paragraph.endLine + 2 >= (page.headings[0]?.line ?? 0);
  if (isAboveTitle && leadsOn && page.headings[0]?.depth === original.headings[0]?.depth) return true;
  if (!TRANSLATION.test(text) || !HANDS_OVER.test(text)) return false;
  return !original.paragraphs.slice(0, EDGE).some((own) => /translat/i.test(paragraphText(original, own)));
}

function isClosingRemark(page: Page, paragraph: Paragraph, text: string, original: Page): boolean {
  if (SIGNS_OFF.test(text)) return !INVITES_REPLY.test(original.text);
  const isAboutWork = paragraph === page.paragraphs.at(-1) && TRANSLATION.test(text) && SPEAKS_OF_WORK.test(text);
  return isAboutWork && inLastSection(page) > inLastSection(original) && !/translat/i.test(original.text);
}

function isChatter(page: Page, paragraph: Paragraph, original: Page): boolean {
  const text = paragraphText(page, paragraph).trim();
  if (text.length > MAX_LENGTH || /^(?:<!--|#|>)/.test(text) || text.includes('](')) return false;
  // Text above the front matter is reported as what breaks that.
  const next = page.lines.slice(paragraph.endLine, paragraph.endLine + 2);
  if (original.frontMatter && !page.frontMatter && paragraph.line === 1 && next.includes('---')) return false;
  const soundsLikeModel =
    REASONING_TAG.test(text) ||
    isPreamble(page, paragraph, text, original) ||
    isClosingRemark(page, paragraph, text, original);
  return soundsLikeModel && !original.text.includes(text);
}

function find(page: Page, original: Page): Draft[] {
  const edges = new Set([...page.paragraphs.slice(0, EDGE), ...page.paragraphs.slice(-EDGE)]);
  return [...edges]
    .filter((paragraph) => isChatter(page, paragraph, original))
    .map((paragraph) => ({
      line: paragraph.line,
      column: 1,
      message: "This reads like a model's remark on its translation, and the original has nothing like it.",
      actual: paragraphText(page, paragraph),
    }));
}

export const modelChatter: Rule = {
  name: 'model-chatter',
  severity: 'warning',
  ruleset: 2,
  summary: "A model's preamble or closing remark was saved with the page.",
  advice: 'Remove it.',
  translation: ({ original, translation }) => find(translation.page, original.page),
};
