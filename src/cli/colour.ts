import picocolors from 'picocolors';

export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : Boolean(process.stdout.isTTY) && TERM !== 'dumb';
}

/** picocolors' own default would colour a pipe or a file wherever `CI` is set. */
export const colours = picocolors.createColors(wantsColour());
