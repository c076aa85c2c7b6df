import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import rus.algebra.Rational;
import rus.interpreter.Interpreter;
import rus.interpreter.RusValue;

/**
 * Runs a script whose {@code time} reads the CPU time of its thread, for benchmarks on a busy
 * machine. After {@code ./rus} has built the checkout:
 *
 * <pre>java -cp 'target/launcher/lib/*' scripts/bench/CpuClock.java SCRIPT.rus</pre>
 */
final class CpuClock {
  private CpuClock() {}

  public static void main(String[] args) {
    Interpreter rus = new Interpreter();
    rus.define(
        "cpu_seconds()",
        "The CPU time that this thread has used.",
        arguments ->
            RusValue.of(
                Rational.of(
                    ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime(), 1_000_000_000)));
    rus.evaluate("fn time(task) { start = cpu_seconds(); task(); return cpu_seconds() - start }");
    rus.evaluate(Path.of(args[0]));
  }
}
