package rus.search.internal.run;

import java.io.Serializable;
import rus.search.Method;
import rus.search.Options;
import rus.search.SquareRootTreatment;
import rus.search.internal.bounds.Bounder;
import rus.search.internal.bounds.Kernels;
import rus.search.internal.bounds.Meter;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.Region;
import rus.search.internal.plan.Tree;

/** The options that decide how the children of a node are found. */
public record Strategy(Method method, SquareRootTreatment squareRoot, int precision)
    implements Serializable {
  public static Strategy of(Options options) {
    return new Strategy(options.method(), options.squareRoot(), options.precision());
  }

  Bounder bounder(Tree tree, Path path, Meter meter) {
    if (tree.region() == Region.DISK) {
      return Kernels.disk(tree, path, meter);
    }
    return method == Method.AUTO
        ? Kernels.tuned(tree, path, meter)
        : Kernels.exact(tree, path, meter);
  }
}
