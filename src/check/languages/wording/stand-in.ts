/** Words by which a value shows that it only stands for the reader's own. */
const STAND_IN_WORDS = [
  ...['my', 'your', 'our', 'some', 'example', 'examples', 'sample', 'demo', 'dummy', 'fake', 'placeholder'],
  ...['foo', 'bar', 'baz', 'acme', 'hello', 'something', 'myapp', 'mysite', 'username', 'yourname', 'here'],
];
/** `path/to/file`. */
export const SOME_PATH = /\bpath[/_-]to\b/;
/** `value1`, `span-2`, `event-name`. */
const NUMBERED_OR_NAMED = /^[a-z]{4,}[-_]?[1-4]$|^[a-z-]+-name$/;

const wordsOf = (text: string): string[] =>
  text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];
/** Whether a name or value only stands for the reader's own. */
export const isStandIn = (text: string): boolean =>
  SOME_PATH.test(text) || NUMBERED_OR_NAMED.test(text) || wordsOf(text).some((word) => STAND_IN_WORDS.includes(word));
