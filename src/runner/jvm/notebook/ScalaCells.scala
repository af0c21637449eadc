package lockstep.notebook

import java.io.{PrintWriter, Writer}
import java.util.concurrent.atomic.AtomicInteger
import scala.reflect.internal.Reporter.{ERROR, Severity}
import scala.reflect.internal.util.{CodeAction, Position}
import scala.tools.nsc.Settings
import scala.tools.nsc.interpreter.shell.ReplReporterImpl
import scala.tools.nsc.interpreter.{IMain, Results}

/** The Scala compiler's own REPL, with errors as data. Classes stay in memory, since code can hold a secret. */
final class ScalaCells {
  private val prefix = s"$$line${ScalaCells.count.incrementAndGet()}n"
  private val settings = ScalaCells.settings()
  private var compileError = Option.empty[Failure]

  private val reporter = new ReplReporterImpl(settings, new PrintWriter(Writer.nullWriter())) {
    override def doReport(position: Position, message: String, severity: Severity, actions: List[CodeAction]): Unit =
      if (severity == ERROR && compileError.isEmpty) {
        compileError = Some(Failure(unwrap(message), Option.when(position.isDefined)(position.line)))
      }
  }
  private val repl = new IMain(settings, reporter)
  repl.setExecutionWrapper("_root_.lockstep.notebook.ScalaCells.recordingErrors")

  def classLoader: ClassLoader = repl.classLoader

  def run(code: String): Option[Failure] = {
    // One Spark serves every notebook, and it tells their classes apart by name.
    System.setProperty("scala.repl.name.line", prefix)
    compileError = None
    ScalaCells.thrown = None
    // Without the last statement, the REPL would take a cell of nothing but comments for unfinished input.
    repl.interpretFinally(code + "\n;()") match {
      case Results.Success => None
      case _ =>
        val failure = ScalaCells.thrown.map(describe(_, code)).orElse(compileError)
        val lastLine = code.linesIterator.size.max(1)
        val found = failure.getOrElse(Failure("The cell is unfinished.", Some(lastLine)))
        Some(found.copy(line = found.line.map(_.min(lastLine))))
    }
  }

  def close(): Unit = repl.close()

  private def describe(error: Throwable, code: String): Failure = {
    val frames = Failure.causes(error).flatMap(_.getStackTrace).filter(_.getClassName.startsWith(prefix))
    val thisCell = frames.lastOption.map(_.getClassName.takeWhile(_ != '.') + ".")
    val line = frames.find(frame => thisCell.exists(frame.getClassName.startsWith)).map(_.getLineNumber)
    Failure(Failure.describe(error), line.filter(_ > 0).map(startOfChain(code, _)))
  }

  /** In a chain of calls, the JVM may name the line of an argument that has nothing to do with the error. */
  private def startOfChain(code: String, line: Int): Int =
    code.linesIterator.take(line).toSeq.lastIndexWhere(!_.matches("""\s*(\.|//).*""")) + 1
}

object ScalaCells {

  /** What a Databricks notebook starts with. `spark` is lazy, so this is compiled while Spark is still starting. */
  val Preamble: String =
    """@transient val dbutils = _root_.lockstep.notebook.Notebook.running.get.dbutils
      |@transient val spark = _root_.lockstep.notebook.Notebook.running.get.spark
      |@transient val sc = spark.sparkContext
      |import spark.implicits._
      |import spark.sql""".stripMargin

  private val count = new AtomicInteger
  private var thrown = Option.empty[Throwable]

  def settings(): Settings = {
    val settings = new Settings
    settings.usejavacp.value = true
    settings.Yreplclassbased.value = true
    settings
  }

  /** The REPL wraps each cell in this. Left alone, it would only print the error. */
  def recordingErrors(cell: => String): String =
    try cell
    catch {
      case error: Throwable =>
        thrown = Some(error)
        throw error
    }
}
