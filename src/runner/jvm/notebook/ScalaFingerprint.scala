package lockstep.notebook

import org.apache.commons.codec.digest.DigestUtils
import scala.tools.nsc.Global
import scala.tools.nsc.reporters.StoreReporter

/** Equal for two cells exactly when the compiler parses them alike, so translated comments make no difference. */
object ScalaFingerprint {
  private val settings = ScalaCells.settings()
  private val reporter = new StoreReporter(settings)
  private val compiler = new Global(settings, reporter)
  new compiler.Run

  def of(code: String): String = {
    reporter.reset()
    val trees = compiler.newUnitParser(code).parseStatsOrPackages()
    // The raw form has the whole structure, and the printed form tells 1 from 1L.
    val parsed = trees.map(tree => compiler.showRaw(tree) + tree).mkString("\n")
    DigestUtils.sha256Hex(if (reporter.hasErrors) s"broken $code" else parsed)
  }
}
