package rus.interpreter.internal.library;

import java.util.ArrayDeque;
import java.util.Deque;
import rus.grammar.internal.Operator;
import rus.interpreter.internal.value.Arithmetic;
import rus.interpreter.internal.value.IntValue;
import rus.interpreter.internal.value.Value;

/**
 * A product from left to right. While all factors are small integers it multiplies them in a
 * balanced tree, which is quick and reaches the limit on size without delay.
 */
final class Product {
  /** The products of runs of factors, whose lengths are the bits of {@link #count}. */
  private final Deque<Value> runs = new ArrayDeque<>();

  private long count;
  private boolean balanced = true;

  void multiply(Value factor) {
    // A zero makes the rest cheap, and must keep it from passing the limit.
    balanced &= factor instanceof IntValue small && small.value() != 0;
    if (balanced) {
      runs.push(factor);
      for (int merges = Long.numberOfTrailingZeros(++count); merges > 0; merges--) {
        merge();
      }
    } else {
      collapse();
      runs.push(factor);
      collapse();
    }
  }

  /** The product of the factors, of which there must be one at least. */
  Value value() {
    collapse();
    return runs.element();
  }

  private void collapse() {
    while (runs.size() > 1) {
      merge();
    }
  }

  private void merge() {
    Value right = runs.pop();
    runs.push(Arithmetic.apply(Operator.MULTIPLY, runs.pop(), right));
  }
}
