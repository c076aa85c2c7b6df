package rus.spark.internal;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkFiles;
import rus.search.Engine;
import scala.jdk.javaapi.CollectionConverters;

/** Sends the code of a search to the executors, so that workers need nothing but Spark. */
final class Shipment {
  private Shipment() {}

  /** Adds rus, the libraries installed beside it, and wherever the given classes come from. */
  static void send(SparkContext context, Set<Class<?>> classes)
      throws IOException, URISyntaxException {
    Set<Path> code = new LinkedHashSet<>(holders("rus"));
    for (Class<?> type : classes) {
      origin(type).ifPresent(code::add);
    }
    Optional<Path> library = origin(Engine.class).map(Path::getParent);
    if (!library.equals(origin(SparkContext.class).map(Path::getParent))) {
      for (Path jar : holders(JarFile.MANIFEST_NAME)) {
        if (library.equals(Optional.ofNullable(jar.getParent()))) {
          code.add(jar);
        }
      }
    }
    List<String> sent = CollectionConverters.asJava(context.listJars());
    for (Path place : code) {
      // Spark tells jars apart by their names alone.
      byte[] key = place.toString().getBytes(StandardCharsets.UTF_8);
      String name = "rus-" + UUID.nameUUIDFromBytes(key) + ".jar";
      if (sent.stream().noneMatch(address -> address.endsWith(name))) {
        context.addJar(
            copy(place, Path.of(SparkFiles.getRootDirectory(), name)).toUri().toString());
      }
    }
  }

  private static Optional<Path> origin(Class<?> type) throws URISyntaxException {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    return location == null || !location.getProtocol().equals("file")
        ? Optional.empty()
        : Optional.of(Path.of(location.toURI()).normalize());
  }

  /** The jars and folders of the class path that hold a resource. */
  private static List<Path> holders(String resource) throws IOException, URISyntaxException {
    List<Path> holders = new ArrayList<>();
    for (URL url : Collections.list(Shipment.class.getClassLoader().getResources(resource))) {
      if (url.openConnection() instanceof JarURLConnection inJar) {
        holders.add(Path.of(inJar.getJarFileURL().toURI()).normalize());
      } else if (url.getProtocol().equals("file")) {
        Path folder = Path.of(url.toURI());
        for (int level = Path.of(resource).getNameCount(); level > 0; level--) {
          folder = Objects.requireNonNull(folder.getParent());
        }
        holders.add(folder);
      }
    }
    return holders;
  }

  /**
   * Makes a jar in Spark's scratch folder. An executor that joins days later then gets the code
   * that the search began with, even if rus has been rebuilt since.
   */
  private static Path copy(Path place, Path jar) throws IOException {
    if (!Files.isDirectory(place)) {
      return Files.copy(place, jar);
    }
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(place)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new JarEntry(place.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
