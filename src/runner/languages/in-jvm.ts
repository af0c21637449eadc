import type { Language } from './language.ts';

export const scala: Language = {
  fingerprints: (codes, host) => Promise.all(codes.map((code) => host.askJvm<string>('fingerprint-scala', code))),
  async open(host) {
    await host.askJvm('start-scala');
    return { run: (code) => host.askJvm('run-scala', code) };
  },
};

export const sparkSql: Language = {
  fingerprints: (codes, host) => Promise.all(codes.map((code) => host.askJvm<string>('fingerprint-sql', code))),
  open: async (host) => ({ run: (code) => host.askJvm('run-sql', code) }),
};
