import type { Condition } from '../../template/declaration.ts';

/** Docusaurus' entry for a heading, to which the remark transform adds its condition. */
export interface TocEntry {
  readonly id: string;
  /** HTML. */
  readonly value: string;
  readonly when?: Condition;
}
