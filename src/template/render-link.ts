import type { Declaration, Placeholder, Values } from './declaration.ts';
import { findDeclaredNames } from './find-placeholders.ts';

export interface RenderedLink {
  /** Absent while a value is missing, or where the values would make a link that must not be followed. */
  href?: string;
  /** The placeholders that stand in the way. */
  missing: string[];
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const RUNS_CODE = /^(javascript|vbscript|data|blob):/i;
const WEB = /^https?:/i;
/** An address up to a place in its host or port, such as `https://eu.`. */
const UP_TO_HOST = /^([^/?#]*:)?\/\/[^/?#]*$/;
const HOST = /^([\p{L}\p{N}_.-]+|\[[\da-f:]+\])(:\d+)?$/iu;
/** `https://example.com/v1`, with no password and nothing after the path. */
const BASE = /^https?:\/\/[^/?#@\\\s]+(\/[^?#]*)?$/i;
const WHOLE = /^https?:\/\/[^/?#@\\\s]+([/?#].*)?$/i;
/** `..`, which a browser resolves however it is encoded. */
const DOT_SEGMENT = /\/\.\.?([/?#]|$)/;

/** Whether values go into this address. `[Set up](<setup>)` is also Markdown for a link to the page `setup`. */
export function isPersonalAddress(address: string, declaration: Declaration): boolean {
  return findDeclaredNames(address, declaration).some(
    ({ placeholder, start, end }) => end - start < address.length || WEB.test(placeholder.example),
  );
}

/** Puts values into a link's address, each encoded for its place. A secret is never put in. */
export function renderLink(address: string, values: Values, declaration: Declaration): RenderedLink {
  const occurrences = findDeclaredNames(address, declaration);
  const missing = new Set<string>();
  let href = '';
  let copied = 0;
  for (const { placeholder, start, end } of occurrences) {
    const { name, secret } = placeholder;
    const value = !secret && Object.hasOwn(values, name) ? values[name] : undefined;
    href += address.slice(copied, start);
    const encoded = value === undefined ? undefined : encode(value, href, address.slice(end), placeholder);
    if (encoded === undefined) missing.add(name);
    href += encoded ?? (href ? name : 'https://host');
    copied = end;
  }
  href += address.slice(copied);
  if (missing.size > 0) return { missing: Array.from(missing) };
  if (leadsWhereMeant(href, address)) return { href, missing: [] };
  return { missing: Array.from(new Set(occurrences.map(({ placeholder }) => placeholder.name))) };
}

function encode(value: string, before: string, after: string, { example }: Placeholder): string | undefined {
  if (before === '') return encodeStart(value, after);
  if (/[?#]/.test(before)) return encodeURIComponent(value);
  const isInHost = UP_TO_HOST.test(before);
  if (isInHost && /^[^/?#]*@/.test(after)) return encodeURIComponent(value);
  const startsPath = example.startsWith('/') && value.startsWith('/') && !before.endsWith('/');
  if (isInHost && !startsPath) return HOST.test(value) ? value : undefined;
  // A value may span segments only if its example does, as `owner/repository` would.
  const path = encodeURIComponent(value).replaceAll('%40', '@');
  const segments = example.includes('/') ? path.replaceAll('%2F', '/') : path;
  return DOT_SEGMENT.test(before.slice(-1) + segments + after.slice(0, 1)) ? undefined : segments;
}

function encodeStart(value: string, after: string): string | undefined {
  if (after.startsWith('://')) return /^https?$/i.test(value) ? value : undefined;
  if (!(after ? BASE : WHOLE).test(value)) return undefined;
  const address = value.replace(/[\s"<>\\`]/g, encodeURIComponent);
  return after.startsWith('/') ? address.replace(/\/+$/, '') : address;
}

/** The author chooses the scheme, and whether the link leaves the site. A value that opens the address is a web address. */
function leadsWhereMeant(href: string, address: string): boolean {
  const kindOf = (text: string): string => SCHEME.exec(text)?.[0] ?? (/^[/\\]{2}/.test(text) ? '//' : '');
  const isSameKind = address.startsWith('<') ? WEB.test(href) : kindOf(href) === kindOf(address);
  try {
    const { protocol } = new URL(href, 'https://localhost');
    return (
      isSameKind && (WEB.test(protocol) || (protocol === kindOf(address).toLowerCase() && !RUNS_CODE.test(protocol)))
    );
  } catch {
    return false;
  }
}
