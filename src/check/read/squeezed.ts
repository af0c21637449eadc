/** Text without any of its whitespace. */
export const squeezed = (text = ''): string => text.replace(/\s+/g, '');
