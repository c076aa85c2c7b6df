package rus.interpreter.internal.library;

import java.util.List;
import rus.interpreter.internal.directive.FamilyFunctions;
import rus.interpreter.internal.eval.Library;

/** The list of the groups of built-ins. */
public final class StandardLibrary {
  private StandardLibrary() {}

  /** Each group is behind a lambda, so that its class is loaded only if a script gets that far. */
  public static Library create() {
    return new Library(
        List.of(
            topics -> GeneralFunctions.declare(topics),
            topics -> ListFunctions.declare(topics),
            topics -> FamilyFunctions.declare(topics),
            topics -> NumberFunctions.declare(topics),
            topics -> IntegerFunctions.declare(topics),
            topics -> PolynomialFunctions.declare(topics),
            topics -> RootFunctions.declare(topics),
            topics -> ZetaFunctions.declare(topics),
            topics -> RealFunctions.declare(topics),
            topics -> FileFunctions.declare(topics),
            topics -> PictureFunctions.declare(topics)));
  }
}
