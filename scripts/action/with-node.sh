#!/usr/bin/env bash
# Runs a script of the action with the job's Node, or with one from the runner's tool cache if that is too old.
# actions/setup-node would change the version for the job's later steps.
set -euo pipefail

script="$GITHUB_ACTION_PATH/scripts/action/$1"
# The releases that can require an ES module are those that the bundler supports: 20.19, and 22.12 on.
is_recent='process.exit(process.features.require_module ? 0 : 1)'

for node in "$(command -v node || true)" "${RUNNER_TOOL_CACHE:-}"/node/*/*/bin/node; do
  if [ -x "$node" ] && "$node" -e "$is_recent"; then
    PATH="${node%/*}:$PATH" exec "$node" "$script"
  fi
done

echo '::error title=Lockstep::This runner has no Node 20.19, or 22.12 or later. Add actions/setup-node before this step.'
exit 2
