package rus.interpreter.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README or a page under docs/. */
record Page(Path file, String text) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final Pattern FENCED =
      Pattern.compile("^( *)```(\\w*) *\\n(.*?)^ *``` *$", Pattern.MULTILINE | Pattern.DOTALL);

  /** A fenced block of code, and the line on which it opens. */
  record Block(String language, String code, long line) {}

  /** The pages whose paths hold the text of {@code -Ddocs}, which is all of them by default. */
  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path file :
          Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted()).toList()) {
        String name = ROOT.relativize(file).toString();
        if (name.endsWith(".md") && name.contains(System.getProperty("docs", ""))) {
          pages.add(new Page(file, Files.readString(file)));
        }
      }
    }
    return pages;
  }

  String name() {
    return ROOT.relativize(file).toString();
  }

  List<Block> blocks() {
    return FENCED
        .matcher(text)
        .results()
        .map(
            match ->
                new Block(
                    match.group(2),
                    match.group(3).indent(-match.group(1).length()),
                    text.substring(0, match.start()).lines().count() + 1))
        .toList();
  }
}
