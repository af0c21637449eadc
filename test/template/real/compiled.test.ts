import { any, arrives, inChunks, results, some } from './harness.ts';
import { fromConda, fromDebian, go, run } from './tools.ts';

const r = String.raw;
const calls = (texts) => texts.map((text) => `out(${text}\n);`).join('\n');

arrives({
  language: 'golang',
  by: 'the Go compiler',
  needs: go,
  snippets: [
    any('"<value>"'),
    any('"<value><other>"', '<value><other>'),
    any(r`last('"', '\'', ${'`"\\`'}, /* " */ "<value>") // <value>`),
    any('`<value>`'),
    any('fmt.Sprintf("%s<value>", "")'),
    any('fmt.Sprintf(`<value>`)'),
    any('field(`{"a": "<value>"}`)'),
    any(r`field("{\"a\": \"<value>\"}")`),
  ],
  read: (texts) =>
    results(
      run('go run main.go', {
        'main.go': r`package main
          import ("encoding/json"; "fmt")
          func last(all ...any) any { return all[len(all)-1] }
          func field(text string) string { var m map[string]string; json.Unmarshal([]byte(text), &m); return m["a"] }
          func main() { var v any
          ${texts.map((text) => `v = ${text}\nfmt.Print(v, "\\x1e")`).join('\n')}
          }`,
      }),
    ),
});

arrives({
  language: 'java',
  by: 'the Java compiler',
  needs: fromDebian('javac'),
  snippets: [
    any('"<value>"'),
    any('"<value><other>"', '<value><other>'),
    any(r`last('"', '\'', /* " */ "\\<value>") // <value>`, '\\<value>'),
    any('"""\n  <value>\n  """', '<value>\n'),
    any('"""\n  a"<value>"""', 'a"<value>'),
    any('String.format("<value>")'),
    any('"<value>".formatted()'),
  ],
  read(texts) {
    const parts = inChunks(texts);
    const source = r`class Main {
      static Object last(Object... all) { return all[all.length - 1]; }
      static void out(Object value) { System.out.print(value + "\036"); }
      ${parts.map((part, index) => `static void part${index}() { ${calls(part)} }`).join('\n')}
      public static void main(String[] none) { ${parts.map((_, index) => `part${index}();`).join('')} } }`;
    return results(run('java Main.java', { 'Main.java': source }));
  },
});

arrives({
  language: 'kt',
  by: 'the Kotlin compiler',
  needs: fromConda('kotlinc'),
  snippets: [
    any('"<value>"'),
    any('"<value><other>"', '<value><other>'),
    any('/* /* " */ " */ "${\'"\'}\\$<value>"', '"$<value>'),
    any('"${"<value>"}"'),
    any('"""<value>"""'),
    any('"""\\"<value>"a"""', '\\"<value>"a'),
    any('"""<value><other>"""', '<value><other>'),
  ],
  read(texts) {
    const parts = inChunks(texts);
    const source = r`fun out(value: String) = print(value + 30.toChar())
      ${parts.map((part, index) => `fun part${index}() { ${calls(part)} }`).join('\n')}
      fun main() { ${parts.map((_, index) => `part${index}();`).join('')} }`;
    return results(run('kotlinc -nowarn main.kt -d . >&2 && kotlin MainKt', { 'main.kt': source }));
  },
});

arrives({
  language: 'scala',
  by: 'the Scala compiler',
  needs: fromDebian('mvn'),
  snippets: [
    any('"<value>" // <value>'),
    any(r`/* /* " */ " */ '"'.toString + s"$$<value>"`, '"$<value>'),
    any('s"${"<value>"}"'),
    any('s"<value><other>"', '<value><other>'),
    any('f"<value>"'),
    some('"""<value>"""'),
    some('raw"<value>"'),
  ],
  read(texts) {
    const parts = inChunks(texts);
    const source = `object Main {
      def out(value: String): Unit = print(value + 30.toChar)
      ${parts.map((part, index) => `def part${index}(): Unit = { ${calls(part)} }`).join('\n')}
      def main(none: Array[String]): Unit = { ${parts.map((_, index) => `part${index}();`).join('')} } }`;
    const pom = `<project><modelVersion>4.0.0</modelVersion>
      <groupId>test</groupId><artifactId>values</artifactId><version>1</version>
      <dependencies><dependency>
        <groupId>org.scala-lang</groupId><artifactId>scala-compiler</artifactId><version>2.13.17</version>
      </dependency></dependencies></project>`;
    const steps = [
      'mvn -B -q dependency:build-classpath -Dmdep.outputFile=jars >&2',
      'java -cp "$(cat jars)" scala.tools.nsc.Main -usejavacp -nowarn Main.scala >&2',
      'java -cp "$(cat jars):." Main',
    ];
    return results(run(steps.join(' && '), { 'Main.scala': source, 'pom.xml': pom }));
  },
});

arrives({
  language: 'cs',
  by: 'the C# compiler',
  needs: fromConda('dotnet'),
  snippets: [
    any('"<value>"'),
    any(r`Last('"', @"\", "<value>") // <value>`),
    any('@"<value>"'),
    any('@"""<value><other>"', '"<value><other>'),
    any('$"{1}<value>{2}"', '1<value>2'),
    any('$"{{<value>}}"', '{<value>}'),
    any('$@"<value>"'),
    any('"""\n  <value>\n  """'),
    some('"""a<value>"""', 'a<value>'),
    some('$$"""{<value>}{{1}}"""', '{<value>}1'),
    any('string.Format("<value>{0}", 1)', '<value>1'),
  ],
  read: (texts) =>
    results(
      run('dotnet build --disable-build-servers --source . -o out >&2 && dotnet out/main.dll', {
        'main.csproj': `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>
          <OutputType>Exe</OutputType><TargetFramework>net$(BundledNETCoreAppTargetFrameworkVersion)</TargetFramework>
          <UseAppHost>false</UseAppHost><NuGetAudit>false</NuGetAudit><RunAnalyzers>false</RunAnalyzers>
          </PropertyGroup></Project>`,
        'main.cs': r`class Program {
          static object Last(params object[] all) { return all[all.Length - 1]; }
          static void Out(object value) { System.Console.Write(value + "\u001e"); }
          static void Main() { ${texts.map((text) => `Out(${text}\n);`).join('\n')} } }`,
      }),
    ),
});

arrives({
  language: 'rs',
  by: 'the Rust compiler',
  needs: fromDebian('rustc'),
  snippets: [
    any('"<value>"'),
    any(r`{ let _: (&'static str, char) = (r"\", '"'); /* /* " */ " */ "<value>" } // <value>`),
    some('r"<value>"'),
    any('r#"<value>"#'),
    some('r##"<value><other>"##', '<value><other>'),
    some('r#"<value><other>#"#', '<value><other>#'),
    some('std::str::from_utf8(b"<value>").unwrap()'),
    any('&format!("{}<value>", 1)', '1<value>'),
    any('&format!(r#"<value>"#)'),
  ],
  read: (texts) =>
    results(
      run('rustc -A warnings main.rs && ./main', {
        'main.rs': r`fn out(value: &str) { print!("{}\x1e", value); }
          ${inChunks(texts)
            .map((part, index) => `fn part${index}() { ${calls(part)} }`)
            .join('\n')}
          fn main() { ${inChunks(texts)
            .map((_, index) => `part${index}();`)
            .join('')} }`,
      }),
    ),
});
