import type { Root } from 'mdast';
import { InputError } from '../template/input-error.ts';
import { authoringProblems, listProblems } from '../tutorial/authoring-problems.ts';
import type { Problem } from '../tutorial/code-problems.ts';
import { componentUse, disown, isTag } from '../tutorial/component-use.ts';
import { findSign, type Sign } from '../tutorial/page-use.ts';
import type { PageSetting } from './page-setting.ts';

export interface Judgement {
  /** Whether the page surely has one of Lockstep's directives or tags, or a cell. */
  hasComponents: boolean;
  warnings: string[];
}

const IF_SITES_OWN = "List a directive or tag that is the site's own in the plugin's otherDirectives.";

function waysOut(sign: Sign, errors: Problem[]): string[] {
  if (sign.isPlaceholder) {
    return [
      `This page is held to Lockstep's rules because of ${sign.text} at line ${sign.line}. If that is not meant as ` +
        'a placeholder, put "placeholders: false" in the front matter, or list your tutorials under "pages" in the ' +
        'declaration.',
    ];
  }
  const mayBeSitesOwn = errors.some(({ mayBeSitesOwn }) => mayBeSitesOwn);
  return mayBeSitesOwn ? [IF_SITES_OWN] : [];
}

/** Docusaurus itself reports a directive that nothing handles, and a tag that nothing defines. */
function isLeftToDocusaurus({ node, isUnrelated = false }: Problem): boolean {
  const isUnknownTag = node !== undefined && isTag(node) && !componentUse(node);
  return isUnrelated || isUnknownTag;
}

const withAdvice = (problem: Problem): Problem =>
  problem.mayBeSitesOwn ? { ...problem, message: `${problem.message} ${IF_SITES_OWN}` } : problem;

/**
 * Throws for the mistakes of a page that uses Lockstep. Any other page must build as it did without the plugin, so
 * what is wrong there is left as it is written.
 */
export function judgePage(tree: Root, setting: PageSetting): Judgement {
  const { file, declaration, isFilled, isPartial } = setting;
  const sign = findSign(tree, declaration, isFilled);
  const hasComponents = sign?.isPlaceholder === false;
  const problems = authoringProblems(tree, declaration, { isFilled, isPartial, hasComponents });
  // A placeholder may stand on any page, and says nothing of whose the page's directives are.
  const errors = problems.filter(
    ({ mayBeSitesOwn, isWarning }) => !isWarning && !(sign?.isPlaceholder && mayBeSitesOwn),
  );
  if (sign && errors.length > 0 && setting.mayFail()) {
    throw new InputError([...listProblems(file, errors), ...waysOut(sign, errors)].join('\n'));
  }
  const worthSaying = problems.filter((problem) => !isLeftToDocusaurus(problem)).map(withAdvice);
  for (const { node } of problems) if (node) disown(node);
  return { hasComponents, warnings: listProblems(file, worthSaying) };
}
