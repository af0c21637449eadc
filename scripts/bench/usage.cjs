// Preloaded into a timed process, which then reports its own use of resources on file descriptor 3.
process.on('exit', () => {
  if (!process.getBuiltinModule('node:worker_threads').isMainThread) return;
  const { existsSync, readFileSync, writeSync } = process.getBuiltinModule('node:fs');
  const usage = process.resourceUsage();
  // On Linux, maxRSS starts at the size of the parent process. VmHWM is this one's alone.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  const maxRSS = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? usage.maxRSS);
  writeSync(3, JSON.stringify({ ...usage, maxRSS }));
});
