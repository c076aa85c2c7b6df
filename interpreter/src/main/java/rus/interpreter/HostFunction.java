package rus.interpreter;

import java.util.List;

/**
 * A Java function that scripts can call. In a directive's block it is called from several threads
 * at once, and must give equal values for equal arguments.
 */
@FunctionalInterface
public interface HostFunction {
  /**
   * Computes the function. An exception becomes an error of the script, with the same message.
   *
   * @param arguments one for each declared parameter, in order, with the defaults filled in
   */
  RusValue call(List<RusValue> arguments);
}
