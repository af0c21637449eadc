const WITH_GENERICS =
  /^(java|kotlin|kts?|c#|cs|csharp|dotnet|rust|rs|typescript|[cm]?ts|tsx|flow|c\+\+|cpp|swift|dart|groovy|f#|fsharp|proto(buf)?)$/i;
const PROSE = /^(|text|txt|plain|plaintext|none|mdx?|markdown)$/i;

/** Types that take a parameter, and so are types wherever they are named: in a string, or in a schema. */
const CONTAINERS = 'array arraylist iterable list map option optional promise set struct vec vector'.split(' ');
/** What precedes the list in `fun <t> first()` or `static <t> void add()`. */
const DECLARES = /\b(fun|impl|template|static|public|private|protected) $/;

/** Whether `<name>` after `before`, the start of its line, is as in `List<item>`. `within` is a string or a comment. */
export function isTypeParameter(
  name: string,
  before: string,
  language: string,
  within?: 'string' | 'comment',
): boolean {
  if (name.includes('-')) return false;
  const owner = /(?<![\w$/\\-])[A-Za-z]\w*$/.exec(before)?.[0] ?? '';
  if (CONTAINERS.includes(owner.toLowerCase())) return true;
  if (within === 'string') return false;
  const isTypeName = /^[A-Z]\w*[a-z]\d*$/.test(owner);
  if (within === 'comment' || PROSE.test(language)) return isTypeName || /[a-z]::$/.test(before);
  return WITH_GENERICS.test(language) && (/[A-Za-z\d]$|::$/.test(before) || DECLARES.test(before));
}
