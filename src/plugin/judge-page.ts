import type { Root } from 'mdast';
import { InputError } from '../template/input-error.ts';
import { authoringProblems, listProblems } from '../tutorial/authoring-problems.ts';
import type { Problem } from '../tutorial/code-problems.ts';
import { disown, isTag } from '../tutorial/component-use.ts';
import { findSign, type Sign } from '../tutorial/page-use.ts';
import type { PageSetting } from './page-setting.ts';

export interface Judgement {
  /** Whether the page surely has one of Lockstep's directives or tags, or a cell. */
  hasComponents: boolean;
  warnings: string[];
}

function waysOut(sign: Sign, errors: Problem[]): string[] {
  if (sign.isPlaceholder) {
    return [
      `This page is held to Lockstep's rules because of ${sign.text} at line ${sign.line}. If that is not meant as ` +
        'a placeholder, put "placeholders: false" in the front matter, or list your tutorials under "pages" in the ' +
        'declaration.',
    ];
  }
  const mayBeSitesOwn = errors.some(({ mayBeSitesOwn }) => mayBeSitesOwn);
  return mayBeSitesOwn ? ["List a directive or tag that is the site's own in the plugin's otherDirectives."] : [];
}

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
  const errors = sign?.isPlaceholder ? problems.filter(({ mayBeSitesOwn }) => !mayBeSitesOwn) : problems;
  if (sign && errors.length > 0 && setting.mayFail()) {
    throw new InputError([...listProblems(file, errors), ...waysOut(sign, errors)].join('\n'));
  }
  for (const { node } of problems) if (node) disown(node);
  // Docusaurus itself reports a directive that nothing handles, and a tag that nothing defines.
  const worthSaying = problems.filter(({ node, mayBeSitesOwn, isUnrelated }) =>
    mayBeSitesOwn ? !isUnrelated && !(node && isTag(node)) : true,
  );
  return { hasComponents, warnings: listProblems(file, worthSaying) };
}
