package lockstep.notebook

/** `line` counts from 1 within the cell. */
final case class Failure(message: String, line: Option[Int])

final case class CellReply(output: String, failure: Option[Failure])

object Failure {

  /** The error and its causes, from the first that says anything. */
  def causes(error: Throwable): List[Throwable] = Iterator
    .iterate(error)(_.getCause)
    .takeWhile(_ != null)
    .take(20)
    .toList
    .dropWhile(cause => cause.isInstanceOf[ExceptionInInitializerError] && cause.getCause != null)

  /** The same words for an error of Spark's, whichever language met it. */
  def describe(error: Throwable): String = causes(error)
    .foldLeft(Vector.empty[String]) { (kept, cause) =>
      val message = Option(cause.getMessage).getOrElse("")
      // Spark appends its query plan and the stack of a failed task.
      val brief = message.split(""";\n'?[A-Z]\w+ \[|\n\tat """).headOption.getOrElse("").trim
      if (kept.exists(_.contains(brief))) kept else kept :+ s"${cause.getClass.getSimpleName}: $brief"
    }
    .mkString("\nCaused by: ")
}
