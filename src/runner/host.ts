import type { Jvm } from './jvm-process.ts';
import type { Host } from './languages/language.ts';
import { RunnerError } from './runner-error.ts';
import type { Worker } from './worker.ts';

/** Remembers the processes that languages start, so that none has to end its own. */
export function hostFor(jvm: Jvm, notebook?: string): Host & { endWorkers(): Promise<void> } {
  const workers: Worker[] = [];
  return {
    askJvm: (op, code) => jvm.request({ op, notebook, code }),
    startWorker(name, command, args) {
      const worker = jvm.startCompanion(name, command, args);
      workers.push(worker);
      return worker;
    },
    async endWorkers() {
      await Promise.all(workers.map((worker) => worker.end(new RunnerError('stopped', 'The run was stopped.'))));
    },
  };
}
