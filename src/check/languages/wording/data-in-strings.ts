/** A line of JSON, YAML or a properties file, or one that only opens or closes something. */
const SETTING = /^((?:- )?(?:"[^"]+" ?:|[a-z_][\w./-]*(?::(?= |$)| ?=))|[[\]{}(),;]+$) *(.*?)(?:\s+(?:#|\/\/) .*)?$/;
const COMMENT = /^(?:#|\/\/) /;
const MIN_SETTINGS = 2;

export interface Setting {
  key: string;
  value: string;
}

/** Whether a string that spans lines is a file or a request's body, and no paragraph. */
export const holdsSettings = (text: string): boolean =>
  text.split('\n').filter((line) => SETTING.test(line.trim()) || COMMENT.test(line.trim())).length >= MIN_SETTINGS;

export function splitSettings(lines: string): { settings: Setting[]; rest: string } {
  const settings: Setting[] = [];
  const rest = lines.split('\n').filter((line) => {
    const [, key, value = ''] = SETTING.exec(line) ?? [];
    if (key) settings.push({ key: key.replaceAll(' ', ''), value });
    return !key && !COMMENT.test(line);
  });
  return { settings, rest: rest.join('\n') };
}

const JSON_START = /^\s*[[{][\s[{]*"[^"]*"\s*[:,\]]/;

export const isJson = (text: string): boolean => JSON_START.test(text);

/** JSON that is held in a string may be laid out anew, and have notes, like any other. */
export const compactJson = (text: string): string => text.replace(/("(?:\\.|[^"\\\n])*")|(?:#|\/\/) .*|\s+/g, '$1');
