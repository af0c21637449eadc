import type { Declaration } from './declaration.ts';
import { findDeclaredNames } from './find-placeholders.ts';
import { renderLink } from './render-link.ts';

/** Why no reader could follow a link with this address, and what its author can do. */
export function linkProblems(address: string, declaration: Declaration): string[] {
  const placeholders = Array.from(
    new Set(findDeclaredNames(address, declaration).map(({ placeholder }) => placeholder)),
  );
  const secrets = placeholders.filter(({ secret }) => secret);
  if (secrets.length > 0) {
    return secrets.map(
      ({ name }) =>
        `<${name}> is a secret, and a link would leave it in the browser's history and in servers' logs. ` +
        'Take it out of the link, or show the address as code.',
    );
  }
  const examples = Object.fromEntries(placeholders.map(({ name, example }) => [name, example]));
  const { missing } = renderLink(address, examples, declaration);
  const culprit = placeholders.find(({ name }) => name === missing[0]);
  if (!culprit) return [];
  const { name, example } = culprit;
  const advice = address.startsWith(`<${name}>`)
    ? `A value that opens an address must start with https:// or http://. Write https://<${name}> for a host, or ./<${name}> for a page.`
    : 'The host and port take only a name or a number, and a link that runs a script takes no value. Move it to the path or the query of a web address, or show the address as code.';
  return [`The link to ${address} does not work with the example of <${name}>, ${JSON.stringify(example)}. ${advice}`];
}
