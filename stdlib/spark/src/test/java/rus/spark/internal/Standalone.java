package rus.spark.internal;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A real master and two workers of one core each, on 127.0.0.1, which know nothing of rus. */
final class Standalone implements AutoCloseable {
  private static final String HOST = "127.0.0.1";

  private final Path home;
  private final List<Process> processes = new ArrayList<>();
  private final String master;

  Standalone(Path home) throws IOException {
    this.home = home;
    Path jars = Files.createDirectory(home.resolve("jars"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      if (entry.endsWith(".jar") && !jar.getFileName().toString().startsWith("rus-")) {
        Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
      }
    }
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      master = "spark://" + HOST + ":" + free.getLocalPort();
    }
  }

  String master() {
    return master;
  }

  void start() throws IOException, InterruptedException {
    String port = master.substring(master.lastIndexOf(':') + 1);
    start("master", "master.Master", "--port", port);
    awaitLog("master", "I have been elected leader");
    for (String name : List.of("first", "second")) {
      String folder = home.resolve(name).toString();
      start(name, "worker.Worker", "--cores", "1", "--memory", "2g", "--work-dir", folder, master);
    }
  }

  private void start(String name, String program, String... arguments) throws IOException {
    List<String> command = java(home.resolve("jars") + "/*");
    command.addAll(List.of("-Dspark.master.rest.enabled=false", "-Dspark.ui.enabled=false"));
    command.addAll(List.of("org.apache.spark.deploy." + program, "--host", HOST));
    // A master or worker starts its web UI whatever the settings; SPARK_LOCAL_IP keeps it local.
    command.addAll(List.of("--webui-port", "0"));
    command.addAll(List.of(arguments));
    processes.add(builder(command).redirectOutput(home.resolve(name + ".log").toFile()).start());
  }

  static List<String> java(String classPath) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ArrayList<>(List.of(java, "-cp", classPath));
  }

  /** A process whose Spark stays on this machine and in the home folder. */
  ProcessBuilder builder(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", HOST);
    builder.environment().put("SPARK_LOCAL_DIRS", home.resolve("scratch").toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    return builder.directory(home.toFile());
  }

  private void awaitLog(String name, String text) throws IOException, InterruptedException {
    Path log = home.resolve(name + ".log");
    while (!Files.readString(log).contains(text)) {
      if (!processes.stream().allMatch(Process::isAlive)) {
        throw new IOException(Files.readString(log));
      }
      Thread.sleep(100);
    }
  }

  /** Kills an executor as kill -9 does, if it is one that these workers started. */
  boolean kill(long executor) {
    return processes.stream()
        .flatMap(Process::descendants)
        .anyMatch(process -> process.pid() == executor && process.destroyForcibly());
  }

  @Override
  public void close() {
    for (Process process : processes) {
      List<ProcessHandle> executors = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      executors.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
