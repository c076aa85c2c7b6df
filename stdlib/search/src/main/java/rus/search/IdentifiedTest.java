package rus.search;

import rus.algebra.Polynomial;

/** A filter's test that a checkpoint can tell from other tests. */
public interface IdentifiedTest extends Constraint.Test {
  /** A text that is the same in every run, and differs for any test that decides otherwise. */
  String identity();

  /** Gives a test an identity, such as a name and a version. Change it when the test changes. */
  static IdentifiedTest of(String identity, Constraint.Test test) {
    record Named(String identity, Constraint.Test test) implements IdentifiedTest {
      @Override
      public boolean accepts(Polynomial polynomial) {
        return test.accepts(polynomial);
      }
    }
    return new Named(identity, test);
  }
}
