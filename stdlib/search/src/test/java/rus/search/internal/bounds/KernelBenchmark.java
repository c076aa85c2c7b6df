package rus.search.internal.bounds;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import rus.algebra.Polynomial;
import rus.search.Planted;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.Plan;
import rus.search.internal.plan.Span;
import rus.search.internal.plan.Tree;

/** The cost of each bound at the last level of one path; scripts/bench/kernels runs it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class KernelBenchmark {
  /** Half the degree. */
  @Param({"7", "28"})
  public int n;

  private Path path;
  private DoubleMoments doubles;
  private DoubleDoubleMoments pairs;
  private WideMoments integers;
  private FloatRolle rolle;
  private ExactTest test;
  private SiblingDerivative derivative;
  private double[] halves;

  /** The path of x^2n + x^n + 1, which has small coefficients in every degree. */
  @Setup
  public void descend() {
    Polynomial solution = Polynomial.of(1, 1, 1).compose(Polynomial.X.pow(n));
    Planted planted = new Planted(solution, BigInteger.ONE);
    Tree tree =
        Plan.of(planted.lastLevelModulo(BigInteger.ONE)).branches().get(0).tree(BigInteger.ZERO);
    Margins margins = Margins.proved(n);
    Meter meter = new Meter(() -> false);
    path = new Path(n);
    Derivatives derivatives = new Derivatives(tree, path);
    FloatCoefficients coefficients = new FloatCoefficients(tree, path, margins);
    doubles = new DoubleMoments(coefficients, margins);
    pairs = new DoubleDoubleMoments(tree, path, coefficients, margins);
    integers = new WideMoments(tree, path, meter);
    rolle = new FloatRolle(coefficients, derivatives.tables(), margins);
    test = new ExactTest(tree, path, derivatives, meter, /* quick= */ true);
    path.set(0, 0);
    for (int k = 1; k < n; k++) {
      path.set(k, 0);
      coefficients.choose(k);
      doubles.absorb(k);
      pairs.absorb(k);
    }
    derivative = new SiblingDerivative(n, derivatives.tables(), margins);
    Arrays.setAll(derivative.polynomial, i -> 1.0 / (i + 1));
    Arrays.setAll(derivative.points, j -> -2 + 4.0 * j / n);
    halves = new double[n + 1];
  }

  @Benchmark
  public double momentsInDoubles() {
    doubles.absorb(n - 1);
    return doubles.low(n);
  }

  @Benchmark
  public double momentsInPairs() {
    pairs.absorb(n - 1);
    return pairs.low(n);
  }

  @Benchmark
  public Span momentsInIntegers() {
    path.set(n - 1, 0);
    return integers.bound(n);
  }

  @Benchmark
  public double rolleFromSharedPoints() {
    rolle.screen(n);
    return rolle.outerLow;
  }

  @Benchmark
  public double rolleWithNewPoints() {
    rolle.forget(n - 1);
    rolle.screen(n);
    return rolle.outerLow;
  }

  @Benchmark
  public boolean exactTest() {
    return test.accepts(n, 1);
  }

  /** The kernel's way to evaluate a derivative: one point at a time, in registers. */
  @Benchmark
  public double[] hornerByPoint() {
    for (int j = 1; j < n; j++) {
      halves[j] =
          derivative.evaluate(derivative.points[j], derivative.values, derivative.slopes, j);
    }
    return halves;
  }

  /**
   * The rival: all points at once, in a loop that the compiler can turn into vector instructions.
   */
  @Benchmark
  public double[] hornerAcrossPoints() {
    double[] points = derivative.points;
    double[] values = derivative.values;
    double[] slopes = derivative.slopes;
    double[] curves = halves;
    Arrays.fill(values, derivative.polynomial[0]);
    Arrays.fill(slopes, 0);
    Arrays.fill(curves, 0);
    for (int i = 1; i <= n; i++) {
      double coefficient = derivative.polynomial[i];
      for (int j = 1; j < n; j++) {
        curves[j] = Math.fma(curves[j], points[j], slopes[j]);
        slopes[j] = Math.fma(slopes[j], points[j], values[j]);
        values[j] = Math.fma(values[j], points[j], coefficient);
      }
    }
    return curves;
  }
}
