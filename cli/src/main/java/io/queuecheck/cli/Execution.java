package io.queuecheck.cli;

import io.queuecheck.compare.CaseResult;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.Row;
import io.queuecheck.compare.Runner;
import io.queuecheck.compare.Verdict;
import io.queuecheck.model.NoteType;
import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.files.AtomicFile;
import io.queuecheck.reports.files.Fingerprints;
import io.queuecheck.reports.files.Journal;
import io.queuecheck.reports.files.Records;
import io.queuecheck.reports.files.ResultColumns;
import io.queuecheck.reports.internal.OutputFolder;
import io.queuecheck.reports.internal.ReportWriter;
import io.queuecheck.scenarios.Study;
import io.queuecheck.scenarios.text.BadInput;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a study and hands on its results in order. With an output folder, it journals them and writes the files. */
final class Execution implements Closeable {
    private static final List<String> OUTPUTS =
            List.of(Journal.NAME, OutputFolder.PREVIOUS_JOURNAL, "results.csv", "results.json");

    private final Terminal terminal;
    private final CommonOptions common;
    private final Study study;
    private final @Nullable LockedFolder locked;
    private final boolean resume;
    private final GatheredWarnings warnings = new GatheredWarnings();
    private boolean failed;

    /**
     * Checks and locks the output folder, if there is one.
     *
     * @param moreOutputs what the command writes into it, besides the journal, the results and the report
     * @param otherFiles what the command reads or writes elsewhere, besides the study's files
     */
    Execution(
            Terminal terminal,
            CommonOptions common,
            OutputOptions output,
            Study study,
            List<String> moreOutputs,
            List<Path> otherFiles) {
        this.terminal = terminal;
        this.common = common;
        this.study = study;
        resume = output.resume;
        if (resume && output.folder == null) {
            throw new BadInput("--resume", "needs the --out of the run to resume");
        }
        common.threads();
        locked = output.folder == null
                ? null
                : LockedFolder.open(
                        output.folder,
                        outputs(moreOutputs),
                        Stream.of(study.files(), common.jars, otherFiles)
                                .flatMap(Collection::stream)
                                .toList(),
                        output.overwrite);
    }

    /** The names of all that a command writes into its folder. */
    static List<String> outputs(List<String> more) {
        return Stream.of(OUTPUTS, ReportWriter.FILES, more)
                .flatMap(List::stream)
                .toList();
    }

    /** Evaluates every case, and gives each with its result to the sink. */
    void run(BiFunction<Catalog, Integer, Runner> runners, Consumer<CaseResult> sink) throws IOException {
        Runner runner = runners.apply(common.catalog(), common.threads());
        Consumer<CaseResult> watched = result -> {
            watch(result);
            sink.accept(result);
        };
        try {
            if (locked == null) {
                runInMemory(runner, watched);
            } else {
                runInto(locked.folder(), runner, watched);
            }
        } finally {
            warnings.sayTo(terminal);
        }
    }

    private void runInto(OutputFolder folder, Runner runner, Consumer<CaseResult> watched) throws IOException {
        try (Journal journal = openJournal(folder)) {
            runJournaled(runner, journal);
            folder.write("results.csv", results(Records::csv, journal, result -> {}));
            folder.write("results.json", results(Records::json, journal, watched));
        }
    }

    private void runInMemory(Runner runner, Consumer<CaseResult> sink) {
        Map<Long, CaseResult> early = new HashMap<>();
        AtomicLong next = new AtomicLong();
        try (Progress progress = new Progress(terminal, "cases", study.size())) {
            runner.run(study.iterator(), study.comparisons(), (each, result) -> {
                progress.step();
                early.put(each.index(), result);
                for (CaseResult due = early.remove(next.get());
                        due != null;
                        due = early.remove(next.incrementAndGet())) {
                    sink.accept(due);
                }
            });
        }
    }

    /** A run that was cut off is not thrown away because --resume was forgotten. */
    private Journal openJournal(OutputFolder folder) throws IOException {
        Path into = folder.path();
        Path file = into.resolve(Journal.NAME);
        Path results = into.resolve("results.json");
        if (!folder.held(Journal.NAME)) {
            // Anything else by this name is here only with --overwrite.
            Files.deleteIfExists(file);
        } else if (!resume) {
            if (!Files.exists(results)
                    || Files.getLastModifiedTime(results).compareTo(Files.getLastModifiedTime(file)) < 0) {
                Path kept = Files.move(
                        file, into.resolve(OutputFolder.PREVIOUS_JOURNAL), StandardCopyOption.REPLACE_EXISTING);
                terminal.warn("starting afresh. The journal of an unfinished run is kept as " + kept
                        + "; --resume would have continued it");
            }
            Files.deleteIfExists(file);
        }
        try {
            return Journal.open(into);
        } catch (IOException unusable) {
            throw new BadInput(into.toString(), BadInput.reason(unusable));
        }
    }

    private void runJournaled(Runner runner, Journal journal) throws IOException {
        Fingerprints fingerprints = new Fingerprints(Build.identity(common.jars), study.comparisons());
        try (Progress progress = new Progress(terminal, "cases", study.size())) {
            Unfinished left = new Unfinished(
                    study.iterator(), each -> resume && isDone(journal, each, fingerprints), progress::step);
            runner.run(left, study.comparisons(), (each, result) -> {
                try {
                    journal.add(each.index(), fingerprints.of(each.study()), result);
                } catch (IOException full) {
                    throw new UncheckedIOException(full);
                }
                progress.step();
            });
            if (resume) {
                terminal.say("reused " + left.skipped() + " of " + study.size() + " cases from the journal");
            }
        }
    }

    private static boolean isDone(Journal journal, Runner.Numbered each, Fingerprints fingerprints) {
        try {
            return journal.has(each.index(), () -> fingerprints.of(each.study()));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private AtomicFile.Content results(
            BiFunction<Writer, List<String>, Records> format, Journal journal, Consumer<CaseResult> also) {
        return writer -> {
            Records records = format.apply(writer, ResultColumns.NAMES);
            for (long index = 0; index < study.size(); index++) {
                CaseResult result = journal.get(index);
                ResultColumns.write(result, records);
                also.accept(result);
            }
            records.finish();
        };
    }

    private void watch(CaseResult result) {
        for (Row row : result.rows()) {
            failed |= row.verdict() == Verdict.FAILED;
            if (row.verdict() == Verdict.FAILED) {
                warnings.add(result.key(), row.method() + " failed: " + row.note());
            } else if (row.verdict() == Verdict.INCONSISTENT) {
                warnings.add(result.key(), row.method() + " contradicts the exact " + row.measure());
            } else if (row.noteType() == NoteType.WARNING) {
                warnings.add(result.key(), row.method() + ": " + row.bareNote());
            }
        }
    }

    /** Runs the study, prints its results in the chosen format, and writes the report that they make. */
    int runAndReport(
            BiFunction<Catalog, Integer, Runner> runners,
            Consumer<CaseResult> sink,
            Supplier<List<Block>> printed,
            Supplier<List<Block>> written)
            throws IOException {
        Optional<Records> records = common.format.records(terminal, ResultColumns.NAMES);
        run(runners, sink.andThen(result -> records.ifPresent(rows -> print(result, rows))));
        records.ifPresentOrElse(Records::finish, () -> common.format.print(terminal, printed.get()));
        terminal.out().flush();
        writeReport(written);
        return exitCode();
    }

    /** A run that only prints has no reason to go on once its output is not taken, as after {@code | head}. */
    private void print(CaseResult result, Records rows) {
        ResultColumns.write(result, rows);
        if (locked == null && terminal.out().checkError()) {
            throw new Terminal.OutputFailed();
        }
    }

    /** Writes the report, if there is an output folder. */
    void writeReport(Supplier<List<Block>> report) throws IOException {
        if (locked != null) {
            ReportWriter.write(locked.folder(), report.get(), terminal::warn);
        }
    }

    /** Writes one of the files that the constructor was told of, if there is an output folder. */
    void write(String name, AtomicFile.Content content) throws IOException {
        if (locked != null) {
            locked.folder().write(name, content);
        }
    }

    int exitCode() {
        return failed ? Main.PARTLY_FAILED : 0;
    }

    @Override
    public void close() throws IOException {
        if (locked != null) {
            locked.close();
        }
    }
}
