const PROGRAMS = `apk apt apt-get aws az azcopy bash brew bun bunx bundle cargo cat cd chmod choco chown cmake composer conda
  cp curl dart deno dig dnf docker docker-compose dotnet echo export flutter gcc gcloud gem gh git go gradle grep helm
  hugo java javac kubeadm kubectl ln ls make mdbook minikube mix mkdir mkdocs mv mvn nano node npm npx nslookup openssl
  pacman php pip pip3 pipx pnpm podman poetry pytest python python3 rm ruby rustc rustup sbt scp sed sh snap source ssh
  sudo systemctl tar terraform touch unzip uv uvicorn uvx vim wget winget yarn yum
  astro corepack eslint gunicorn hexo istioctl jest nvm psql rails tsc vite vitest webpack zypper`;
/** Some programs are also words: "go to", "make sure". */
const PROSE = 'to|the|a|an|sure|is|of|and|in|for|with|your|not|it|this|has|was';
const COMMAND = new RegExp(
  `^\\s*(?:(?:${PROGRAMS.split(/\s+/).join('|')}) (?!(?:${PROSE})\\b)\\S|\\.{1,2}/\\S+ |[a-z][\\w.-]*(?: [a-z][\\w.-]*){0,2} --?[a-zA-Z])`,
);

/** Whether a line that has no language to go by is something to type into a shell. */
export function looksLikeCommand(line: string): boolean {
  return COMMAND.test(line);
}

const PROMPT_OR_SUDO = /^\s*(?:\S*[$>] )?(?:sudo )?/;

/** The program and its arguments. */
export const wordsOfCommand = (line: string): string[] => line.replace(PROMPT_OR_SUDO, '').trim().split(/ +/);

/** Programs that have no subcommand, so that their first argument is the reader's to name. So is a script's. */
const TAKING_NAMES =
  `bash cat cd chmod chown cp echo export grep java javac ln ls mkdir mv nano node php python python3 rm
  rmdir ruby scp sed sh source ssh touch unzip vim`.split(/\s+/);

export const takesName = (program = ''): boolean => TAKING_NAMES.includes(program) || program.includes('/');
