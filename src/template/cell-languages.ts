/** The programs that run the cells of a user's page. */
export type Interpreter = 'bash' | 'python' | 'node';

export const FENCE_LANGUAGES: Record<Interpreter, string[]> = {
  bash: ['bash', 'sh', 'shell', 'shellscript', 'console', 'shell-session', 'sh-session', 'shellsession'],
  python: ['python', 'py', 'python3', 'pycon'],
  node: ['js', 'javascript', 'mjs', 'cjs', 'node'],
};

const SPARK_LANGUAGES = ['scala', 'sparksql'];

export function interpreterOf(language: string): Interpreter | undefined {
  const interpreters = Object.keys(FENCE_LANGUAGES) as Interpreter[];
  return interpreters.find((name) => FENCE_LANGUAGES[name].includes(language.toLowerCase()));
}

export const isSparkLanguage = (language: string): boolean => SPARK_LANGUAGES.includes(language);
