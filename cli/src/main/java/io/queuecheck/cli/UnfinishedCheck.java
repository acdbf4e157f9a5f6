package io.queuecheck.cli;

import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.internal.JunitXml;
import io.queuecheck.reports.internal.OutputFolder;
import io.queuecheck.reports.internal.ReportWriter;
import io.queuecheck.scenarios.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps a CI server from showing the reports of an earlier check as those of one that came to no verdict. */
final class UnfinishedCheck {
    static final String CUT_OFF = "The check started, and did not finish.";

    private UnfinishedCheck() {}

    /** The output folder of a command line that runs a check. It is read here, since the line may not parse. */
    static Optional<Path> folder(String[] arguments) {
        try {
            return IntStream.range(1, arguments.length)
                    .filter(i -> arguments[0].equals("check"))
                    .filter(i -> arguments[i].startsWith("--out=")
                            || (arguments[i - 1].equals("--out") && !arguments[i].startsWith("--")))
                    .mapToObj(i -> Path.of(arguments[i].replaceFirst("^--out=", "")))
                    .findFirst();
        } catch (InvalidPathException noFolder) {
            return Optional.empty();
        }
    }

    /** Replaces the reports of an earlier check, if there are any, with the reason. */
    static void withdraw(Path folder, String reason) {
        if (Files.exists(folder.resolve(JunitXml.NAME))) {
            write(folder, List.of(JunitXml.NAME), locked -> locked.write(JunitXml.NAME, JunitXml.ofError(reason)));
            write(
                    folder,
                    Stream.concat(Stream.of(JunitXml.NAME), ReportWriter.FILES.stream())
                            .toList(),
                    locked -> {
                        if (locked.held("report.md") || locked.held("report.html")) {
                            ReportWriter.write(
                                    locked,
                                    List.of(new Block.Heading(1, "Check failed"), new Block.Paragraph(reason)),
                                    warning -> {});
                        }
                    });
        }
    }

    /** As {@link #withdraw}, and gives a folder that a check could use its first {@code junit.xml}. */
    static void record(Path folder, String reason) {
        if (Files.exists(folder.resolve(JunitXml.NAME))) {
            withdraw(folder, reason);
        } else {
            write(
                    folder,
                    Execution.outputs(List.of(JunitXml.NAME)),
                    locked -> locked.write(JunitXml.NAME, JunitXml.ofError(reason)));
        }
    }

    private interface Step {
        void writeInto(OutputFolder folder) throws IOException;
    }

    private static void write(Path folder, List<String> names, Step step) {
        try (LockedFolder locked = LockedFolder.open(folder, names, List.of(), false)) {
            step.writeInto(locked.folder());
        } catch (BadInput | IOException notOursToWrite) {
            // The check itself meets the same obstacle, and reports it.
        }
    }
}
