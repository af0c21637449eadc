# Runs cells in this shell. Each arrives on descriptor 3 and ends in a zero byte. The reply follows the cell's output.
# A cell is read from descriptor 252, below one line of ours. Such high numbers leave the usual ones to the cells.
exec 250<&3 251>&1 3<&-
__lockstep_mark=$1
__lockstep_options=eE
set --
shopt -s expand_aliases

# Decides whether a failed command ends the cell. `set -e` alone would end the shell, and the variables with it.
__lockstep_stops() {
  ((BASH_SUBSHELL == 0)) || return 1
  if ((${#FUNCNAME[@]} <= 2)); then
    __lockstep_leave "$1"
    return 1
  fi
  [[ $- == *e* && -z $__lockstep_exit ]] || return 1
  __lockstep_status=$1
  __lockstep_line=$2
}

# Back from a cell. The options that it set wait for the next one.
__lockstep_leave() {
  [[ -z $__lockstep_options ]] || return 0
  __lockstep_options=E${-//[^evx]/}
  __lockstep_status=${__lockstep_exit:-$1}
  set +evxT
}

# Ends the cell and keeps the shell: before each further command, a trap returns from one more function or file.
exit() {
  { __lockstep_asked=${1-$?}; } 2>/dev/null
  ((BASH_SUBSHELL == 0)) || builtin exit "$__lockstep_asked"
  (builtin exit "$__lockstep_asked") && __lockstep_exit=0 || __lockstep_exit=$?
  __lockstep_line=${BASH_LINENO[${#BASH_LINENO[@]} - 3]}
  set -T
  trap '{ ((${#BASH_SOURCE[@]} > 1)) && return 0; trap - DEBUG; } 2>/dev/null' DEBUG
}

while IFS= builtin read -r -d '' __lockstep_code <&250; do
  __lockstep_status=0 __lockstep_line=0 __lockstep_exit=
  trap '{ __lockstep_stops $? $LINENO && return $__lockstep_status; } 2>/dev/null' ERR
  # Under `set -e`, a syntax error would end the shell too.
  if "$BASH" -O extglob -n /dev/fd/252 252<<<$'\n'"$__lockstep_code" 2>/dev/null; then
    __lockstep_code="set -$__lockstep_options"$'\n'$__lockstep_code
    __lockstep_options=
    builtin source /dev/fd/252 252<<<"$__lockstep_code"
    { __lockstep_leave $?; } 2>/dev/null
  else
    "$BASH" -O extglob -n /dev/fd/252 252<<<$'\n'"$__lockstep_code" || __lockstep_status=$?
  fi
  builtin printf '\036%s{"status":%d,"line":%d}\n' "$__lockstep_mark" "$__lockstep_status" "$__lockstep_line" >&251
done
# For a handler that a cell has set on EXIT.
unset -f exit
exit 0
