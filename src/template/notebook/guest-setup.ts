/**
 * The code that a notebook starts with to run cells of other languages. Jupyter's own `%%bash` starts a new shell for
 * each cell, which would lose the variables and the folder that a page takes for granted.
 */

export const PYTHON_SETUP = String.raw`# Runs the cells that are not Python. Each language keeps its variables and its folder from cell to cell.
import json as _json, os as _os, shlex as _shlex, subprocess as _subprocess


def _interpreter(command, request, folder=_os.getcwd()):
    process = None

    def run(code):
        nonlocal process
        if process is None or process.poll() is not None:
            pipes = dict(stdin=_subprocess.PIPE, stdout=_subprocess.PIPE, stderr=_subprocess.STDOUT)
            process = _subprocess.Popen(command, cwd=folder, encoding="utf-8", errors="replace", **pipes)
        print(request(code), file=process.stdin, flush=True)
        for line in process.stdout:
            text, ended, status = line.partition("\0\x1e")
            print(text, end="", flush=True)
            if ended:
                break
        else:
            status = process.wait()
        if int(status):
            raise RuntimeError(f"The cell failed with status {int(status)}.")

    return run
`;

export const BASH_IN_PYTHON = String.raw`_shell = _interpreter(
    ["bash"], lambda code: f"eval {_shlex.quote(code)} </dev/null && :; printf '\\000\\036%d\\n' $?"
)


def _bash(code, known=set()):
    """Python gets what the shell exports, and the packages of a virtual environment that it activates."""
    import glob, site, tempfile

    _shell(code)
    with tempfile.NamedTemporaryFile() as file:
        _shell(f"command -p env -0 >| {_shlex.quote(file.name)}")
        exported = set(_os.fsdecode(file.read()).split("\0")[:-1])
    _os.environ.update(entry.split("=", 1) for entry in exported - known)
    known.clear()
    known.update(exported)
    if "VIRTUAL_ENV" in _os.environ:
        for folder in glob.glob(glob.escape(_os.environ["VIRTUAL_ENV"]) + "/lib/python*/site-packages"):
            site.addsitedir(folder)

`;

export const NODE_IN_PYTHON = String.raw`_node = _interpreter(["node", "--eval", r"""
const session = new (require("inspector/promises").Session)();
session.connect();
globalThis.importModule = (name, options) => import(name, options);
const asPattern = (names) =>
  names.replace(/^[\w$]+/, "default: $&").replace(/\*\s*as/, "...").replace(/\sas\s/g, ": ").replace(/[{}]/g, "");
const asScript = (code) =>
  code
    .replace(/^import\s*(?:([^'"(;]+?)\s*from\s*)?(['"].+?['"]);?/gm, (_, names = "", from) =>
      "const {" + asPattern(names) + "} = await import(" + from + ");")
    .replace(/(?<![\w$.])import\(/g, "importModule(")
    .replace(/^export (default )?/gm, "");
const work = () => process.getActiveResourcesInfo().filter((kind) => !/Server|Pipe/.test(kind)).length;
require("readline").createInterface(process.stdin).on("close", process.exit).on("line", async (line) => {
  const [request, before] = [{ expression: asScript(JSON.parse(line)), replMode: true }, work()];
  const { exceptionDetails: failure } = await session.post("Runtime.evaluate", request);
  for (let turn = 0; turn < 500 && work() > before; turn++) await require("timers/promises").setTimeout(10);
  if (failure) console.log(failure.exception.description ?? failure.exception.value);
  console.log("\0\x1e" + (failure ? 1 : 0));
});
"""], _json.dumps)`;

export const magicFor = (name: string): string =>
  `get_ipython().register_magic_function(lambda _, code: _${name}(code), "cell", "${name}")`;

export const BASH_IN_JAVASCRIPT = String.raw`// Runs the shell cells. They keep their variables and their folder from cell to cell.
function _bash(code) {
  const [fs, os, { spawnSync }] = ["fs", "os", "child_process"].map(process.getBuiltinModule);
  // Files, because a pipe would stay open for as long as a job in the background runs.
  const folder = fs.mkdtempSync(os.tmpdir() + "/cell-");
  const [log, state] = ["/log", "/state"].map((name) => fs.openSync(folder + name, "a"));
  const quoted = (text) => "'" + text.replaceAll("'", "'\\''") + "'";
  const save = '{ declare -p; declare -f; printf "cd %q\\n" "$PWD"; } | grep -Ev "^declare -[a-zA-Z-]+ (BASH|_=)"';
  const onExit = "{ " + save + "; printf '\\0'; command -p env -0; } >&9 2>/dev/null";
  const restore = ["exec 9>&2 2>/dev/null", _bash.state, "exec 2>&1", "trap " + quoted(onExit) + " EXIT"];
  const input = [...restore, "eval " + quoted(code) + " </dev/null"].join("\n");
  const { status } = spawnSync("bash", { input, stdio: ["pipe", log, state] });
  const [output, saved] = ["/log", "/state"].map((name) => fs.readFileSync(folder + name, "utf8"));
  [log, state].forEach((file) => fs.closeSync(file));
  fs.rmSync(folder, { recursive: true });
  const [variables, ...exported] = saved.split("\0").slice(0, -1);
  _bash.state = variables ?? _bash.state;
  for (const [name, value] of exported.map((entry) => entry.split(/=(.*)/s))) process.env[name] = value;
  if (output) console.log(output.trimEnd());
  if (status !== 0) throw new Error("The cell failed with status " + status + ".");
}`;

/** Node takes a file with `import` or top-level `await` for a module, which has no `require`. */
export const REQUIRE_IN_MODULE =
  'globalThis.require ??= process.getBuiltinModule("module").createRequire(process.cwd() + "/");';
