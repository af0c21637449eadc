import { driverFile, type Answer, type PageLanguage } from './language.ts';
import { asScript, parseCell } from './node-script.ts';

const WHERE_AND_COMMENTS = /^(?:start|end|loc|parenStart|trailingComma|comments|\w+Comments)$/;

export function findNode(): PageLanguage {
  return {
    // The driver's way to import from the scratch folder would be announced in the cell's output.
    command: () => [process.execPath, '--disable-warning=ExperimentalWarning', driverFile('cells.mjs')],
    changingEnvironment: (changes) => `__lockstep.changeEnvironment(${JSON.stringify(changes)})`,
    fingerprints: (programs) => programs.map(fingerprint),
    run,
  };
}

function fingerprint(program: string): string {
  try {
    return JSON.stringify(parseCell(program), (key, value: unknown) =>
      WHERE_AND_COMMENTS.test(key) ? undefined : value,
    );
  } catch {
    return program;
  }
}

async function run(program: string, send: (code: string) => Promise<Answer>): Promise<Answer> {
  let script: string;
  try {
    script = asScript(program);
  } catch (error) {
    const { message, loc } = error as { message: string; loc?: { line: number } };
    return { status: 1, line: loc?.line, error: `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`, output: '' };
  }
  return send(script);
}
