// Runs cells in one scope. Each arrives on descriptor 3 and ends in a zero byte. The reply follows its output.
import { subscribe } from 'node:diagnostics_channel';
import { Session } from 'node:inspector/promises';
import { createRequire } from 'node:module';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import vm from 'node:vm';

/** @typedef {{ status: number, line?: number, error?: string }} Reply */

const LONGEST_WAIT_MS = 5000;
const POLL_MS = 5;
/** Handles that stay open by design. */
const LASTING = ['TCPServerWrap', 'TTYWrap', 'PipeWrap'];

const mark = process.argv.pop();
const write = process.stdout.write.bind(process.stdout);
const exit = process.exit.bind(process);
const EXITED = new Error('The cell called process.exit().');
// Only the inspector's console mode keeps `const` and `let` from one script to the next and allows `await` beside them.
const session = new Session();
let cellsRun = 0;
let folder = '';
/** @type {(reply: Reply) => void} */
let endCell = () => {};
/** @type {Reply | undefined} What ended the cell from outside its own flow. */
let outcome;

/** @param {string} stack */
const lineIn = (stack) => Number(new RegExp(`cell-${cellsRun}:(\\d+)`).exec(stack)?.[1] ?? 0);

/**
 * @param {string} description An error as Node prints it.
 * @returns {Reply}
 */
const failure = (description) => ({
  status: 1,
  line: lineIn(description),
  error: description.replace(/\n(?: {4}at |Require stack:)[^]*/, ''),
});

/** @param {Reply} reply */
function interrupt(reply) {
  outcome ??= reply;
  endCell(outcome);
}

/** @param {Record<string, string | null>} changes */
function changeEnvironment(changes) {
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) delete process.env[name];
    else process.env[name] = value;
  }
}

/** A cell is a file in the working directory, so its imports follow `process.chdir` in an earlier one. */
function provideGlobals() {
  if (folder === process.cwd()) return;
  folder = process.cwd();
  const filename = join(folder, 'cell.js');
  const load = vm.runInThisContext('(specifier, options) => import(specifier, options)', {
    filename,
    importModuleDynamically: vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
  });
  /** @type {(specifier: string, names: string[], options?: object) => Promise<object>} */
  const loadNames = async (specifier, names, options) => {
    const loaded = await load(specifier, options);
    const missing = names.find((name) => !(name in loaded));
    if (missing) throw new SyntaxError(`The module '${specifier}' has no export named '${missing}'`);
    return loaded;
  };
  const meta = { url: pathToFileURL(filename).href, filename, dirname: folder };
  const cellModule = { exports: {} };
  Object.assign(globalThis, {
    require: Object.assign(createRequire(filename), { main: cellModule }),
    module: cellModule,
    exports: cellModule.exports,
    __filename: filename,
    __dirname: meta.dirname,
    __lockstep: { load, loadNames, meta, changeEnvironment },
  });
}

const pendingWork = () => process.getActiveResourcesInfo().filter((kind) => !LASTING.includes(kind)).length;

/**
 * @param {string} code
 * @returns {Promise<Reply>}
 */
async function evaluate(code) {
  provideGlobals();
  const earlierWork = pendingWork();
  /** @type {import('node:inspector').Runtime.EvaluateParameterType & { replMode: boolean }} */
  const request = { expression: `${code}\n//# sourceURL=cell-${cellsRun}`, replMode: true };
  const { exceptionDetails } = await session.post('Runtime.evaluate', request);
  if (exceptionDetails) {
    const { exception, lineNumber } = exceptionDetails;
    const reply = failure(exception?.description ?? String(exception?.value));
    const isUnparsed = exception?.className === 'SyntaxError' && !reply.line && !exception.description?.includes('\n');
    return isUnparsed ? { ...reply, line: lineNumber + 1 } : reply;
  }
  // A script would go on until its callbacks and promises are done, also those that it does not await.
  const deadline = Date.now() + LONGEST_WAIT_MS;
  do await sleep(POLL_MS);
  while (pendingWork() > earlierWork && Date.now() < deadline && !outcome);
  return { status: Number(process.exitCode ?? 0) };
}

async function main() {
  session.connect();
  process.exit = (code = process.exitCode) => {
    interrupt({ status: Number(code ?? 0), line: lineIn(new Error().stack ?? '') });
    throw EXITED;
  };
  // Otherwise a loop that prints without end would fill the memory, and nothing would reach the pipe.
  for (const stream of [process.stdout, process.stderr]) Reflect.get(stream, '_handle')?.setBlocking?.(true);
  // A connection that a cell's server keeps alive is no work to wait for.
  subscribe('net.server.socket', (message) => /** @type {{ socket: Socket }} */ (message).socket.unref());
  process.on('uncaughtException', (error) => error === EXITED || interrupt(failure(inspect(error))));

  let pending = '';
  for await (const chunk of new Socket({ fd: 3, writable: false }).setEncoding('utf8')) {
    const cells = (pending + chunk).split('\0');
    pending = cells.pop() ?? '';
    for (const code of cells) {
      cellsRun++;
      /** @type {Reply} */
      const reply = await new Promise((resolve) => void evaluate(code).then((endCell = resolve)));
      write(`\x1e${mark}${JSON.stringify(outcome ?? reply)}\n`);
      outcome = process.exitCode = undefined;
    }
  }
  exit(0);
}

void main();
