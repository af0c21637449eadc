export { InputError } from '../template/input-error.ts';
export { check } from './check.ts';
export type {
  Cause,
  Commit,
  Harm,
  HistoryGap,
  Layout,
  CheckOptions,
  CheckResult,
  Finding,
  LocaleSummary,
  Severity,
  SiteOptions,
  Summary,
} from './types.ts';
