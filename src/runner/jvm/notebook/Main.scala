package lockstep.notebook

import com.fasterxml.jackson.databind.json.JsonMapper
import com.fasterxml.jackson.module.scala.DefaultScalaModule
import java.io.{BufferedReader, InputStreamReader, PrintStream}
import java.nio.charset.StandardCharsets.UTF_8
import java.nio.file.{Files, Path}
import java.util.concurrent.LinkedBlockingQueue
import lockstep.azure.{Azure, Resources, SqlServerDriver}
import org.apache.commons.io.FileUtils
import scala.collection.mutable

final case class Request(op: String, notebook: String, resources: Resources, code: String)

/** Answers each line of JSON on standard input with one on standard output. The other end is spark.ts. */
object Main {
  private lazy val json = JsonMapper.builder().addModule(DefaultScalaModule).build()
  private val notebooks = mutable.Map.empty[String, Notebook]

  def main(arguments: Array[String]): Unit = {
    val scratch = Path.of(arguments(0))
    val replies = new PrintStream(System.out, true, UTF_8)
    sys.addShutdownHook(FileUtils.deleteQuietly(scratch.toFile))
    val requests = readRequests()
    CellOutput.install()
    LoopbackOnly.install()
    SqlServerDriver.install()
    val spark = LocalSpark.start(scratch)

    def answer(request: Request): Any = {
      def notebook = notebooks(request.notebook)
      request.op match {
        case "open" =>
          val azure = new Azure(request.resources, Files.createTempDirectory(scratch, "azure"))
          notebooks(request.notebook) = new Notebook(spark, azure)
        case "start-scala"       => notebook.startScala()
        case "start-gateway"     => notebook.startGateway()
        case "enter"             => notebook.enter()
        case "run-scala"         => notebook.runScala(request.code)
        case "run-sql"           => SqlCells.run(notebook.spark, request.code)
        case "leave"             => notebook.leave()
        case "close"             => notebooks.remove(request.notebook).foreach(_.close())
        case "fingerprint-scala" => ScalaFingerprint.of(request.code)
        case "fingerprint-sql"   => SqlCells.fingerprint(request.code)
      }
    }

    try {
      while (true) {
        val reply = answer(json.readValue(requests.take(), classOf[Request]))
        replies.println("\nreply " + json.writeValueAsString(if (reply == (())) null else reply))
      }
    } catch {
      case error: Throwable =>
        error.printStackTrace()
        System.exit(1)
    }
  }

  /** Reads on a thread of its own, so that the JVM ends with its parent even in the middle of a cell. */
  private def readRequests(): LinkedBlockingQueue[String] = {
    val requests = new LinkedBlockingQueue[String]
    val input = new BufferedReader(new InputStreamReader(System.in, UTF_8))
    System.setIn(java.io.InputStream.nullInputStream())
    new Thread(() => {
      input.lines().forEach(requests.put(_))
      System.exit(0)
    }).start()
    requests
  }
}
