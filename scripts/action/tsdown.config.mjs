// The command line alone: no plugin, types or list of licences. The grammars are read from node_modules.
export default {
  cwd: process.cwd(),
  entry: { lockstep: 'scripts/lockstep.ts', 'check-worker': 'src/check/check-worker.ts' },
  platform: 'node',
  target: 'node20',
  dts: false,
  deps: { onlyBundle: false },
  logLevel: 'warn',
};
