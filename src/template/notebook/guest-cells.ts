import { programOf } from '../cell-program.ts';
import { listing, type CodeCell, type NotebookCell } from './cells.ts';
import {
  BASH_IN_JAVASCRIPT,
  BASH_IN_PYTHON,
  magicFor,
  NODE_IN_PYTHON,
  PYTHON_SETUP,
  REQUIRE_IN_MODULE,
} from './guest-setup.ts';
import { kernelLanguage } from './kind.ts';

/** Jupyter has magics. A script has only its own language. */
export type Medium = 'jupyter' | 'script';

/** How a notebook's own language runs the cells of others. */
interface Host {
  /** The cell as the host's code, or `undefined` if the host cannot run it. */
  wrap(cell: CodeCell, medium: Medium): string | undefined;
  /** What must run first, if anything. `cells` are all of the notebook's. */
  setup(cells: CodeCell[], medium: Medium): string[];
}

const PYTHON_GUESTS = new Map([
  ['bash', { name: 'bash', setup: BASH_IN_PYTHON }],
  ['javascript', { name: 'node', setup: NODE_IN_PYTHON }],
]);
/** IPython has these magics itself. */
const SCRIPT_MAGICS = ['ruby', 'perl'];
/** Jupyter's own magic would wait for `server &`, and would keep `export A=1` or `source FILE` from Python. */
const STARTS_BACKGROUND_JOB = /[^&>|]&(?![&>\d-])/;
const CHANGES_ENVIRONMENT = /(?:^|[;&]) *(?:export|source|\.) /m;

function pythonString(text: string): string {
  if (!text.includes("'''")) return `r'''\n${text}\n'''`;
  return `'''\n${text.replace(/[\\']/g, '\\$&')}\n'''`;
}

const python: Host = {
  wrap({ text, language }, medium) {
    const name = PYTHON_GUESTS.get(language)?.name;
    if (medium === 'script') return name && `_${name}(${pythonString(text)})`;
    const magic = name ?? SCRIPT_MAGICS.find((known) => known === language);
    // IPython refuses a magic with nothing below it.
    return magic && (text.trim() ? `%%${magic}\n${text}` : '');
  },
  setup(cells, medium) {
    const guests = Array.from(PYTHON_GUESTS).flatMap(([language, { name, setup }]) => {
      const [first, second] = cells.filter((cell) => cell.language === language);
      if (!first) return [];
      if (medium === 'script') return setup;
      const outlastsItself = STARTS_BACKGROUND_JOB.test(first.text) || CHANGES_ENVIRONMENT.test(first.text);
      const ownMagicWillDo = language === 'bash' && !second && !outlastsItself;
      return ownMagicWillDo ? [] : `${setup}\n${magicFor(name)}`;
    });
    return guests.length > 0 ? [PYTHON_SETUP, ...guests] : [];
  },
};

const javascript: Host = {
  wrap: ({ text, language }) =>
    language === 'bash' ? `_bash(\`\n${text.replace(/[\\`]|\$\{/g, '\\$&')}\n\`);` : undefined,
  setup(cells, medium) {
    const uses = (pattern: RegExp): boolean =>
      cells.some(({ language, text }) => language === 'javascript' && pattern.test(text));
    const mixesModules = medium === 'script' && uses(/\brequire\b/) && uses(/\b(?:import|export|await)\b/);
    return [
      ...(cells.some(({ language }) => language === 'bash') ? [BASH_IN_JAVASCRIPT] : []),
      ...(mixesModules ? [REQUIRE_IN_MODULE] : []),
    ];
  },
};

const HOSTS = new Map([
  ['python', python],
  ['javascript', javascript],
]);

function asProgram(cell: CodeCell): CodeCell {
  const program = programOf(cell.text, cell.language);
  // A transcript's output leaves empty lines behind.
  return { ...cell, language: kernelLanguage(cell.language), text: program === cell.text ? program : program.trim() };
}

/** The cells with all their code in the notebook's language. A cell that cannot be run from there is only shown. */
export function inLanguage(written: NotebookCell[], language: string, medium: Medium): NotebookCell[] {
  const host = HOSTS.get(language);
  const cells = written.map((cell) => (cell.kind === 'code' ? asProgram(cell) : cell));
  const hosted = cells.map((cell): NotebookCell => {
    if (cell.kind === 'markdown' || cell.language === language) return cell;
    const text = host?.wrap(cell, medium);
    return text === undefined ? { kind: 'markdown', text: listing(cell.text, cell.language) } : { ...cell, text };
  });
  const code = cells.filter((cell) => cell.kind === 'code');
  const setup = host?.setup(code, medium).join('\n\n');
  const firstCode = hosted.findIndex(({ kind }) => kind === 'code');
  if (setup) hosted.splice(firstCode, 0, { kind: 'code', language, text: setup, hidden: true });
  return hosted;
}
