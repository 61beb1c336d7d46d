package io.github.binancefutures.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.cli.Cli.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code ./futures} in a small checkout, with stand-ins for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherScriptTest {
    private static final String BUILDING = "futures: Building";
    private static final String SHARED = "-XX:SharedArchiveFile=";
    private static final List<String> FILES = List.of(
            "pom.xml",
            "spec/usdm/rest/trade/placeOrder.yaml",
            "sdk/src/main/java/Client.java",
            "sdk/src/test/java/ClientTest.java",
            "spec/target/bundle.yaml",
            "docs/manual.md");

    @TempDir
    Path folder;

    private Path root;

    /** An option on sharing keeps the script from making an archive in the background. */
    private String javaOptions = "-Xshare:auto -Xmx64m -Dglob=*";

    @BeforeEach
    void makeABuiltCheckout() throws IOException {
        root = folder.toRealPath().resolve("my checkout");
        script(root.resolve("futures"), Files.readString(Path.of(System.getProperty("project.root"), "futures")));
        script(root.resolve("mvnw"), "echo 'noise of the build'; touch cli/target/futures.jar");
        installJava("17.0.15");
        for (String file : FILES) {
            script(root.resolve(file), "");
        }
        try (Stream<Path> all = Files.walk(root)) {
            for (Path path : all.toList()) {
                Files.setLastModifiedTime(path, FileTime.from(Instant.parse("2020-01-01T00:00:00Z")));
            }
        }
        script(root.resolve("cli/target/futures.jar"), "");
        Files.setLastModifiedTime(
                root.resolve("cli/target/futures.jar"), FileTime.from(Instant.parse("2020-01-02T00:00:00Z")));
    }

    @Test
    void passesOptionsAndArgumentsThroughALinkFromAnotherFolder() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/futures"));

        Result result = Processes.end(launch(link));

        assertThat(result.err()).isEmpty();
        assertThat(result.lines())
                .endsWith("-Xmx64m", "-Dglob=*", "-jar", root + "/cli/target/futures.jar", "call", "two words");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pom.xml", "spec/usdm/rest/trade/placeOrder.yaml", "sdk/src/main/java/Client.java"})
    void rebuildsOnceAndQuietlyAfterAnEdit(String source) throws Exception {
        Files.writeString(root.resolve(source), "edited");

        Result result = run();

        assertThat(result.err()).startsWith(BUILDING).hasLineCount(1);
        assertThat(result.out()).contains("-jar").doesNotContain("noise");
        assertThat(run().err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"cli/target/futures.jar", "spec/usdm/rest/trade/placeOrder.yaml", "sdk/src/main/java/Client.java"
            })
    void rebuildsAfterADeletion(String file) throws Exception {
        Files.delete(root.resolve(file));

        assertThat(run().err()).startsWith(BUILDING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sdk/src/test/java/ClientTest.java", "spec/target/bundle.yaml", "docs/manual.md"})
    void doesNotRebuildForWhatIsNotASource(String file) throws Exception {
        Files.writeString(root.resolve(file), "edited");

        assertThat(run().err()).isEmpty();
    }

    @Test
    void aFailedBuildShowsItsErrorAndDoesNotRunTheOldJar() throws Exception {
        script(root.resolve("mvnw"), "echo '[ERROR] bad YAML'; exit 1");
        Files.writeString(root.resolve("pom.xml"), "edited");

        Result result = run();

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("[ERROR] bad YAML", "The build failed");
        assertThat(root.resolve("cli/target/futures.lock")).doesNotExist();
    }

    @Test
    void twoCommandsThatStartTogetherShareOneBuild() throws Exception {
        Files.delete(root.resolve("cli/target/futures.jar"));
        script(root.resolve("mvnw"), "sleep 0.3; touch cli/target/futures.jar");

        Process other = launch(root.resolve("futures"));
        List<Result> results = List.of(run(), Processes.end(other));

        assertThat(results).allMatch(result -> result.out().contains("-jar"));
        assertThat(results)
                .filteredOn(result -> result.err().startsWith(BUILDING))
                .hasSize(1);
    }

    @Test
    void saysWhomItWaitsFor() throws Exception {
        Path lock = Files.createDirectories(root.resolve("cli/target/futures.lock"));
        long holder = ProcessHandle.current().pid();
        Files.writeString(lock.resolve("pid"), holder + "\n");

        Process waiting = launch(root.resolve("futures"));
        try {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> waiting.getErrorStream().available() > 0);
            assertThat(waiting.errorReader().readLine()).contains("Waiting for process " + holder);
        } finally {
            waiting.destroy();
            waiting.waitFor();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_292", "11.0.2"})
    void saysThatJavaIsTooOld(String version) throws Exception {
        installJava(version);

        Result result = run();

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .containsPattern("is Java (8|11), which is too old")
                .contains("17 or later");
    }

    @Test
    void saysThatJavaIsMissing() throws Exception {
        Files.delete(folder.resolve("jdk/bin/java"));

        assertThat(run().err()).contains("has no bin/java", "Install a JDK");
    }

    @Test
    void sharesClassesFromTheSecondCommandOnAndAgainAfterANewJdkOrJar() throws Exception {
        javaOptions = "";
        Path first = archiveAfterARunWithout();

        installJava("21.0.1");
        assertThat(archiveAfterARunWithout()).isNotEqualTo(first);

        Files.writeString(root.resolve("cli/target/futures.jar"), "built by hand");
        assertThat(archiveAfterARunWithout()).exists();
        assertThat(first).doesNotExist();
    }

    @Test
    void leavesOutAnArchiveThatWasCutShort() throws Exception {
        javaOptions = "";

        Files.writeString(archiveAfterARunWithout(), "cla");

        assertThat(run().out()).contains("-jar").doesNotContain(SHARED);
    }

    @Test
    void runsWithoutAnArchiveWhereNoneCanBeWritten() throws Exception {
        javaOptions = "";
        // Permissions do not stop the superuser, so the commands that write are made to fail.
        for (String command : List.of("mkdir", "rm")) {
            script(folder.resolve("jdk/bin").resolve(command), "#!/bin/sh\necho 'Read-only file system' >&2; exit 1");
        }

        Result result = run();

        assertThat(result.err()).isEmpty();
        assertThat(result.out()).contains("-jar").doesNotContain(SHARED);
    }

    private Path archiveAfterARunWithout() throws Exception {
        assertThat(run().out()).contains("-jar").doesNotContain(SHARED, "noise");
        String out = await().atMost(Duration.ofMinutes(1)).until(() -> run().out(), text -> text.contains(SHARED));
        return Path.of(out.substring(out.indexOf(SHARED) + SHARED.length())
                .lines()
                .findFirst()
                .orElseThrow());
    }

    private void installJava(String version) throws IOException {
        script(folder.resolve("jdk/bin/java"), """
                #!/bin/sh
                case ${2:-} in -XX:ArchiveClassesAtExit=*) echo 'noise of the demo'; echo classes >"${2#*=}"; exit ;; esac
                case $1 in
                  -version) echo 'openjdk version "VERSION" 2025-04-15' >&2 ;;
                  --list-modules) echo jdk.compiler@17 ;;
                  *) printf '%s\\n' "$@" ;;
                esac
                """.replace("VERSION", version));
    }

    private Result run() throws IOException, InterruptedException {
        return Processes.end(launch(root.resolve("futures")));
    }

    private Process launch(Path script) throws IOException {
        ProcessBuilder command =
                new ProcessBuilder("sh", script.toString(), "call", "two words").directory(folder.toFile());
        command.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        command.environment().put("JAVA_OPTS", javaOptions);
        command.environment().merge("PATH", folder.resolve("jdk/bin").toString(), (path, own) -> own + ":" + path);
        return command.start();
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
