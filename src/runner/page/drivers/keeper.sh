# Starts an interpreter: keeper.sh SCRATCH RUN MARK COMMAND...
# Cells arrive on descriptor 3. Descriptor 4 ends only if Lockstep dies with no chance to clean up.
scratch=$1
run=$2
mark=$3
shift 3
# A cell may have exported any PATH.
tools=$PATH:/usr/bin:/bin

{
  PATH=$tools
  read -r _ <&4
  # As in processes.ts, the run's variable finds those that have left the process group.
  kill -s KILL $(grep -lsF "LOCKSTEP_RUN=$run" /proc/[0-9]*/environ | cut -d / -f 3)
  chmod -R u+rwx "$scratch"
  rm -rf "$scratch"
  kill -s KILL 0
} >/dev/null 2>&1 3<&- &

# Node gives a child sockets, on which /dev/stdout and /dev/stderr cannot be opened. With cat between, it is a pipe.
{
  LOCKSTEP_RUN=$run "$@"
  printf '\036%s{"exited":%d}\n' "$mark" "$?"
} 2>&1 4<&- | PATH=$tools cat
