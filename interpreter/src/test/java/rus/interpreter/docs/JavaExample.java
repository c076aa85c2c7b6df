package rus.interpreter.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Some imports and the body of a main method, whose {@code //> text} comments are its output. */
final class JavaExample {
  private static final Pattern OUTPUT = Pattern.compile("//> ?(.*)$", Pattern.MULTILINE);

  private JavaExample() {}

  static void check(String code, Path folder) throws IOException, ReflectiveOperationException {
    assertThat(code).as("an example uses only the public API").doesNotContain(".internal");
    Map<Boolean, String> parts =
        code.lines()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    Path source = folder.resolve("Example.java");
    Files.writeString(
        source,
        "%s%npublic class Example { public static void main() throws Exception {%n%s%n} }"
            .formatted(parts.get(true), parts.get(false)));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, output, output, "-proc:none", "-encoding", "UTF-8", source.toString());
    assertThat(status).as(output.toString(StandardCharsets.UTF_8)).isZero();

    output.reset();
    PrintStream standard = System.out;
    System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Example").getMethod("main").invoke(null);
    } finally {
      System.setOut(standard);
    }
    List<String> expected = OUTPUT.matcher(code).results().map(match -> match.group(1)).toList();
    assertThat(output.toString(StandardCharsets.UTF_8).lines()).isEqualTo(expected);
  }
}
