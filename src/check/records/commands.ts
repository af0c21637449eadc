import type { Site } from '../site/site.ts';

/** Ids and paths come from the site, and the command gets pasted into a shell. */
export function shellWord(text: string): string {
  return /^(?:[\p{L}\d_./]|--\w)[\p{L}\d_./#-]*$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export function acceptCommand(site: Site, locale: string, page: string, section: string): string {
  const named = site.pages.length > 1 || page.endsWith('.json') ? `${page}#${section}` : section;
  return `lockstep accept --locale ${shellWord(locale)} --section ${shellWord(named)}`;
}
