import fc from 'fast-check';
import { expect, it } from 'vitest';
import { linkProblems } from '../../src/template/link-problems.ts';
import { parseDeclaration } from '../../src/template/parse-declaration.ts';
import { renderLink } from '../../src/template/render-link.ts';

const declaration = parseDeclaration({
  version: 1,
  placeholders: {
    url: { label: 'URL', example: 'https://api.example.com' },
    host: { label: 'Host', example: 'example.com' },
    name: { label: 'Name', example: 'garden' },
    repo: { label: 'Repository', example: 'owner/garden' },
    token: { label: 'Token', example: 'token', secret: true },
  },
});
const hrefOf = (address, value) =>
  renderLink(address, { url: value, host: value, name: value, repo: value, token: value }, declaration).href;

it.each([
  ['<url>', 'https://a.test/x y?q=1#z', 'https://a.test/x%20y?q=1#z'],
  ['<url>/health', 'http://localhost:8080/v1/', 'http://localhost:8080/v1/health'],
  ['<name>://a.test', 'https', 'https://a.test'],
  ['https://<host>/a', 'a.test:8443', 'https://a.test:8443/a'],
  ['https://a.test/<name>/x', 'a/b?c#d', 'https://a.test/a%2Fb%3Fc%23d/x'],
  ['https://a.test/<repo>', 'me/my garden', 'https://a.test/me/my%20garden'],
  ['https://a.test/?q=<repo>#<name>', 'a/b&c', 'https://a.test/?q=a%2Fb%26c#a%2Fb%26c'],
  ['mailto:<name>', 'me@a.test', 'mailto:me@a.test'],
  ['/docs/<name>', 'ż', '/docs/%C5%BC'],
  ['<url>', 'javascript:alert(1)', undefined],
  ['<url>', 'https://me:password@a.test', undefined],
  ['<url>/health', 'https://a.test/?q=', undefined],
  ['<name>://%0Aalert(1)', 'javascript', undefined],
  ['java<name>:alert(1)', 'script', undefined],
  ['javascript:alert("<name>")', 'a', undefined],
  ['https://<host>.a.test', 'other.test/', undefined],
  ['https://a.test:<name>', 'port', undefined],
  ['/<repo>', '/other.test', undefined],
  ['https://a.test/a/<name>', '..', undefined],
  ['https://a.test/?key=<token>', 'hunter2', undefined],
])('makes of %s and %j the link %s', (address, value, href) => {
  expect(hrefOf(address, value)).toBe(href);
});

const pieces = ['javascript', 'JaVa', 'script', 'data', 'https://', 'a.test', ...':/\\?#@%.& "<ż', '%2e', 'alert(1)'];
const awkward = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 5 });

it('never lets a value choose a scheme other than that of the web', () => {
  const unit = fc.constantFrom('<url>', '<name>', '<repo>', 'java', ':', '/', '//', ' ', '?', 'alert(1)');
  const address = fc.string({ unit, minLength: 1, maxLength: 4 }).filter((text) => /^(?!\s*[a-z]+:).*</.test(text));
  const isWebOrNone = (href) => !href || /^https?:$/.test(new URL(href, 'https://site.test').protocol);
  const property = fc.property(address, awkward, (text, value) => isWebOrNone(hrefOf(text, value)));
  fc.assert(property, { seed: 3, numRuns: 10_000 });
});

it('gives the server the value that was typed', () => {
  const property = fc.property(awkward, (value) => {
    const { host, pathname, searchParams, hash } = new URL(hrefOf('https://a.test/x-<name>?q=<name>#<name>', value));
    const read = [decodeURIComponent(pathname.slice(3)), searchParams.get('q'), decodeURIComponent(hash.slice(1))];
    expect([host, ...read]).toEqual(['a.test', value, value, value]);
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

it('names only the values that a link still waits for', () => {
  expect(renderLink('<url>/<name>?r=<repo>', { name: 'a' }, declaration)).toEqual({ missing: ['url', 'repo'] });
});

it('refuses a secret, and an address that its examples cannot fill, with advice that works', () => {
  expect(linkProblems('https://a.test/?key=<token>', declaration)).toEqual([expect.stringContaining('is a secret')]);
  const [problem] = linkProblems('<host>/a', declaration);
  const advised = /Write (\S+) for a host, or (\S+) for/.exec(problem).slice(1);
  expect(advised.flatMap((start) => linkProblems(`${start}/a`, declaration))).toEqual([]);
});
