import path from 'node:path';
import type { Preparation } from '../preparation.ts';
import { findPython } from './find-python.ts';
import type { Host, Language } from './language.ts';
import { preparePySpark, pythonScript } from './pyspark.ts';

/** Each notebook gets a Python process, whose PySpark is attached to that notebook's session in the JVM. */
export async function loadPython(preparation: Preparation): Promise<Language> {
  const python = await findPython();
  const folder = await preparePySpark(python, preparation);
  // The reader's own packages and settings stay out, and bytecode goes into the cache.
  const isolated = ['-I', '-S', '-X', 'utf8', '-X', `pycache_prefix=${path.join(folder, 'bytecode')}`];
  const start = (host: Host): ReturnType<Host['startWorker']> =>
    host.startWorker('Python', python, [...isolated, pythonScript('main.py'), path.join(folder, 'packages')]);

  return {
    fingerprints: (codes, host) => start(host).request({ op: 'fingerprints', codes }),
    async open(host) {
      const worker = start(host);
      const [gateway] = await Promise.all([
        host.askJvm<{ port: number; token: string }>('start-gateway'),
        worker.request({ op: 'import' }),
      ]);
      await worker.request({ op: 'attach', ...gateway });
      return { run: (code) => worker.request({ op: 'run', code }) };
    },
  };
}
