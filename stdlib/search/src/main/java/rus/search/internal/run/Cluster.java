package rus.search.internal.run;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import rus.search.ClusterException;

/** One search's link to other machines. */
public interface Cluster extends AutoCloseable {
  /** The service that the module rus-spark provides. */
  interface Provider {
    /** Throws a {@link ClusterException} if the master cannot be used. */
    Cluster connect(String master, Assignment assignment);
  }

  static Cluster connect(String master, Assignment assignment) {
    Provider provider;
    try {
      provider =
          ServiceLoader.load(Provider.class, Cluster.class.getClassLoader()).iterator().next();
    } catch (NoSuchElementException | ServiceConfigurationError | NoClassDefFoundError absent) {
      throw new ClusterException(
          "a cluster needs Apache Spark, which is not installed; to add it, run scripts/add-spark"
              + " in a checkout of rus (for an unpacked package, scripts/add-spark FOLDER)",
          absent);
    }
    return provider.connect(master, assignment);
  }

  /** How many tasks can run at once just now. */
  int cores();

  /**
   * Starts tasks, and returns. Later, on any thread, each task's place and report go to the one
   * listener, or a cause for giving up goes to the other.
   */
  void submit(
      List<Task> tasks, BiConsumer<Integer, Report> reports, Consumer<ClusterException> failures);

  /** Cancels the tasks that are still running. */
  @Override
  void close();
}
