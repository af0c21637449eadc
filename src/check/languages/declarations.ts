import { nestingOf } from './brackets.ts';
import { isDefinition, isName } from './names.ts';
import type { Lexed, Token } from './token.ts';
import { perObject } from '../read/remember.ts';

const DECLARES_TYPE = ['class', 'interface', 'type', 'enum', 'struct', 'record', 'trait'];
const INHERITS = ['extends', 'implements'];
const MAX_HEAD_TOKENS = 30;
/** What follows a field's, a method's or a constant's name where it is declared. */
const AFTER_MEMBER = /^[:?(,;=}<]$/;
const BEFORE_MEMBER = /^(?:[{;,}]|public|private|protected|static|readonly|abstract|async|get|set)$/;

const textAt = (tokens: Token[], index: number): string => tokens[index]?.text ?? '';

/** The words before the `{` at `open`, back to the start of their statement. */
function headOf(tokens: Token[], open: number): string[] {
  const head: string[] = [];
  for (let at = open - 1; at >= 0 && head.length < MAX_HEAD_TOKENS && !/^[;{}]$/.test(textAt(tokens, at)); at--) {
    head.push(textAt(tokens, at));
    if (DECLARES_TYPE.includes(textAt(tokens, at))) break;
  }
  return head;
}

/** Whether the name at `index` is a member in the body of a type. One of an heir may be its parent's. */
function declaresMember(tokens: Token[], index: number): boolean {
  const open = nestingOf(tokens).opener[index] ?? -1;
  const startsMember = BEFORE_MEMBER.test(textAt(tokens, index - 1)) || tokens[index]?.space.includes('\n');
  const endsName = AFTER_MEMBER.test(textAt(tokens, index + 1)) || tokens[index + 1]?.space.includes('\n');
  if (textAt(tokens, open) !== '{' || !startsMember || !endsName) return false;
  const head = headOf(tokens, open);
  const isInUnion = head[0] === '|';
  return isInUnion || (DECLARES_TYPE.includes(head.at(-1) ?? '') && !head.some((word) => INHERITS.includes(word)));
}

/** The `T` of `interface Box<T>`. */
const declaresTypeParameter = (tokens: Token[], index: number): boolean =>
  textAt(tokens, index - 1) === '<' && isDefinition(tokens, index - 2);

/** The members and parameters of the types that a block declares. */
export const declaredInTypes = perObject(({ tokens }: Lexed): Set<string> => {
  const isDeclared = (token: Token, index: number): boolean =>
    isName(token) && (declaresMember(tokens, index) || declaresTypeParameter(tokens, index));
  return new Set(tokens.filter(isDeclared).map(({ text }) => text));
});
