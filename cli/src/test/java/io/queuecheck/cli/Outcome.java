package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.compare.LocalRunner;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What a command did. */
record Outcome(int code, String out, String err) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** Runs a command in this process or, with {@code -Dqueuecheck.jar=FILE}, in that packaged jar. */
    static Outcome of(Object... arguments) {
        if (System.getProperty("queuecheck.jar") != null) {
            return PackagedJar.run(
                    Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        }
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
                new Terminal(out, err),
                LocalRunner::new);
        return new Outcome(code, out.toString(), err.toString());
    }

    /** Runs a command whose arguments have no spaces. */
    static Outcome ofLine(String line) {
        return of((Object[]) line.split(" "));
    }

    /** A command for a process of its own. */
    static ProcessBuilder process(List<String> javaOptions, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(javaOptions);
        command.add(Main.class.getName());
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        return new ProcessBuilder(command);
    }

    /** Runs a process to its end. */
    static Outcome of(ProcessBuilder builder) throws IOException, InterruptedException {
        Path err = Files.createTempFile("stderr", ".txt");
        try {
            Process process = builder.redirectError(err.toFile()).start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Outcome(process.waitFor(), out, new String(Files.readAllBytes(err), StandardCharsets.UTF_8));
        } finally {
            Files.delete(err);
        }
    }

    static List<Map<String, String>> rows(String csv) {
        try (CSVParser parser =
                CSVParser.parse(csv, CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The rows of a command that succeeded with {@code --format csv}. */
    List<Map<String, String>> rows() {
        assertThat(code).as(err).isZero();
        return rows(out);
    }

    /** Runs a command as it would be typed, with single quotes around any argument that has spaces. */
    static Outcome typed(String line) {
        return of(Pattern.compile("'([^']*)'|(\\S+)")
                .matcher(line)
                .results()
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .toArray());
    }

    /** The one row of a command that succeeded with {@code --format csv}. */
    Map<String, String> row() {
        assertThat(rows()).hasSize(1);
        return rows().get(0);
    }

    /** Asserts that the command refused its input, with these words. */
    void assertRefused(String... words) {
        assertThat(code).as(out + err).isEqualTo(2);
        assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
    }
}
