export type Side = 'below' | 'above';

export interface Box {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export const GAP = 8;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

/**
 * Where an editor of this size goes: on the `preferred` side of the value if it fits in `view`, else on the other,
 * else over the value. Beside a value that the reader has scrolled away from, it stays out of view too.
 */
export function placement(
  value: Box,
  { width, height }: { width: number; height: number },
  view: Box,
  preferred: Side,
): { top: number; left: number; side: Side } {
  const tops = { below: value.bottom + GAP, above: value.top - GAP - height };
  const sides: Side[] = [preferred, preferred === 'below' ? 'above' : 'below'];
  const fitting = sides.find((side) => tops[side] >= view.top && tops[side] + height <= view.bottom);
  const side = fitting ?? preferred;
  const isValueInView = value.bottom > view.top && value.top < view.bottom;
  return {
    side,
    top: isValueInView ? clamp(tops[side], view.top, view.bottom - height) : tops[side],
    left: clamp(value.left - GAP, view.left + GAP, view.right - GAP - width),
  };
}
