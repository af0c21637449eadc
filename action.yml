name: Lockstep
description: Checks that translated docs keep the code and markup of their originals.
branding: { icon: globe, color: blue }

inputs:
  dir:
    description: The site, from the workspace.
    default: .
  canonical:
    description: The original pages, from `dir`. Found for Docusaurus, Starlight, VitePress, Hugo and MkDocs.
  translations:
    description: The translated pages, such as `docs/{locale}`. Goes with `canonical`.
  locale:
    description: Only these locales, with commas or spaces between them.
  config:
    description: The settings, if not `lockstep.config.json` in the site.
  baseline:
    description: The known findings, if not `lockstep-baseline.json` in the site.
  fail-on:
    description: Fail only on errors with these causes, such as `damaged,unknown`.
  strict:
    description: Fail on warnings too.
    default: 'false'
  advisory:
    description: Report findings without failing. A check that cannot run still fails.
    default: 'false'
  since:
    description: Report what is new since this branch, tag or commit, in place of the base of the pull request or push.
  all:
    description: Report old findings too.
    default: 'false'
  sarif-file:
    description: Also write all findings, old and new, to this file for code scanning.

outputs:
  passed:
    description: '`false` if the findings fail the check, or would if it were not advisory.'
    value: ${{ steps.check.outputs.passed }}
  errors:
    description: The number of errors reported.
    value: ${{ steps.check.outputs.errors }}
  damaged:
    description: How many of those are damage.
    value: ${{ steps.check.outputs.damaged }}
  outdated:
    description: How many of those follow an earlier original.
    value: ${{ steps.check.outputs.outdated }}
  warnings:
    description: The number of warnings reported.
    value: ${{ steps.check.outputs.warnings }}
  base:
    description: The commit compared with. Empty if everything was reported.
    value: ${{ steps.check.outputs.base }}
  json-file:
    description: The path of the result as JSON.
    value: ${{ steps.check.outputs.json-file }}
  markdown-file:
    description: The path of the summary, which fits in a comment.
    value: ${{ steps.check.outputs.markdown-file }}

runs:
  using: composite
  steps:
    - name: Build Lockstep
      id: build
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action/with-node.sh" build.mjs
    - name: Check the translations
      id: check
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action/with-node.sh" check.mjs
      env:
        LOCKSTEP_CLI: ${{ steps.build.outputs.cli }}
        INPUT_DIR: ${{ inputs.dir }}
        INPUT_CANONICAL: ${{ inputs.canonical }}
        INPUT_TRANSLATIONS: ${{ inputs.translations }}
        INPUT_LOCALE: ${{ inputs.locale }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_ADVISORY: ${{ inputs.advisory }}
        INPUT_SINCE: ${{ inputs.since }}
        INPUT_ALL: ${{ inputs.all }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
