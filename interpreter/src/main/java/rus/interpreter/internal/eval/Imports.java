package rus.interpreter.internal.eval;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rus.grammar.internal.Source;
import rus.grammar.internal.SyntaxError;
import rus.interpreter.internal.text.TextFiles;
import rus.interpreter.internal.value.RusError;
import rus.interpreter.internal.value.Value;

/** Runs script files. Within one evaluation a file is imported once, and never inside itself. */
final class Imports {
  private final Set<Path> finished = new HashSet<>();
  private final List<Path> inProgress = new ArrayList<>();

  /** For the name of each source that came from a file, that file with its links followed. */
  private final Map<String, Path> origins = new HashMap<>();

  void forget() {
    finished.clear();
  }

  /** The statement {@code import path}, standing in the given source. */
  void importFile(Context context, Source importer, String path) {
    context.requireEffects("import");
    Path file = context.session().file(path);
    Path origin = origins.get(importer.name());
    if (origin != null) {
      Path named = Path.of(importer.name());
      file = (Files.isSymbolicLink(named) ? origin : named).resolveSibling(path);
    }
    Path real = real(file);
    if (inProgress.contains(real)) {
      StringBuilder circle = new StringBuilder("circular import: ");
      for (Path step : inProgress.subList(inProgress.indexOf(real), inProgress.size())) {
        circle.append(step.getFileName()).append(" imports ");
      }
      throw new RusError(circle.append(real.getFileName()).toString());
    }
    if (finished.contains(real)) {
      return;
    }
    try {
      run(context, file, false);
    } catch (SyntaxError | RusError e) {
      RusError error = RusError.from(e);
      throw error.span() == null ? error : error.leaving("the import of " + path);
    }
  }

  Value run(Context context, Path file, boolean wantsResult) {
    Source source = new Source(file.toString(), TextFiles.read(file));
    Path real = real(file);
    origins.put(source.name(), real);
    inProgress.add(real);
    try {
      Value value = context.session().compile(source, wantsResult).run(context);
      finished.add(real);
      return value;
    } finally {
      inProgress.remove(inProgress.size() - 1);
    }
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missingOrAPipe) {
      return file.toAbsolutePath();
    }
  }
}
