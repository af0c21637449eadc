/** Comments that a compiler, linter, bundler or site generator reads. Each match is code; the rest is comment. */
const DIRECTIVES = [
  /^#! ?\/.*/,
  /^\/\/\/ *<(?:reference|amd-module).*/,
  /^\/\/(?:go:\w+| \+build |export \w+$|nolint|> using ).*/,
  /^(?:\/\/|#|--) (?:MAGIC\b.*|COMMAND -+|Databricks notebook source)/,
  /^# ?(?:syntax|escape|check)=\S+/,
  /^#(?:cloud-config|SBATCH .*|PBS .*|[Rr]equires -.*)/,
  /^# (?:\/\/\/(?: \w+)?$|yaml-language-server:.*|frozen_string_literal: \w+)/,
  /^\/\/[#@] source(?:Mapping)?URL=\S+/,
  /^\/\*\+[^]*/,
  /-\*- .* -\*-/,
  /@ts-(?:ignore|expect-error|nocheck|check)\b/,
  /@(?:vite-ignore|flow|jsx\w* \S+|(?:vitest|jest)-environment \S+|filename: \S+|errors: [\d ]*\d|noErrors)/,
  /@(?:type|satisfies|typedef) \{.*\}/,
  /[@#]__(?:PURE|NO_SIDE_EFFECTS)__/,
  /\bwebpack[A-Z]\w+: *[^\s*]+/,
  /\b(?:es|style|ts|ox)lint-(?:dis|en)able[\w-]*(?: +[@\w]+[/-][\w/-]+,?)*/,
  /\b(?:prettier|biome|deno-lint)-ignore\b/,
  /\b(?:istanbul|c8|v8) ignore \w+/,
  /\b(?:type|pyright|ty): ?ignore(?:\[[^\]]*\])?/,
  /\bnoqa\b(?:: ?[A-Z]+\d+(?:, ?[A-Z]+\d+)*)?/,
  /\b(?:pylint: ?|shellcheck |hadolint )(?:disable|enable|ignore)=[\w,-]+/,
  /\b(?:pragma: no cover|fmt: (?:on|off|skip))\b/,
  /^\/\/ ignore(?:_for_file)?: \w+(?:, ?\w+)*/,
  /\b(?:highlight|error)-(?:next-line|start|end)\b/,
  /\[!code [^\]]+\]/,
  /\bANCHOR(?:_END)?: \w+/,
  /---cut(?:-\w+)?---/,
];
const DIRECTIVE = new RegExp(DIRECTIVES.map((pattern) => pattern.source).join('|'));

export function findDirective(comment: string): { index: number; text: string } | undefined {
  const match = DIRECTIVE.exec(comment);
  return match ? { index: match.index, text: match[0].trimEnd() } : undefined;
}

const STYLE_TOOL = /lint|prettier|biome|noqa|fmt:|shellcheck/;

/** Whether a directive only quietens a linter or a formatter, and so changes nothing that a reader runs or sees. */
export const isAboutStyle = (directive: string): boolean => STYLE_TOOL.test(directive);
