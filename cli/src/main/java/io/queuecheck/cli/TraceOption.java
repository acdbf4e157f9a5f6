package io.queuecheck.cli;

import io.queuecheck.compare.Case;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.Evaluation;
import io.queuecheck.model.Decimals;
import io.queuecheck.reports.files.AtomicFile;
import io.queuecheck.reports.files.Records;
import io.queuecheck.reports.internal.OutputFolder;
import io.queuecheck.scenarios.Study;
import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.sim.BeyondSimulation;
import io.queuecheck.sim.Customer;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Writes the customers of a case's first replication as CSV. */
final class TraceOption {
    private static final List<String> COLUMNS =
            List.of("customer", "warmup", "arrival", "admitted", "start", "departure", "wait");

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description = "Write the customers of the first replication as CSV.")
    private @Nullable Path file;

    /** The trace file, if one was asked for. */
    List<Path> files() {
        return Stream.ofNullable(file).toList();
    }

    void check(Study study) throws IOException {
        if (file == null) {
            return;
        }
        if (study.size() != 1) {
            throw new BadInput("--trace", "needs one case, and the study has " + study.size());
        }
        if (Files.isRegularFile(file) && !isTrace(file)) {
            throw new BadInput(file.toString(), "this file is not a trace, so --trace will not replace it");
        }
        for (Path input : study.files()) {
            if (OutputFolder.isSame(file, input)) {
                throw new BadInput(file.toString(), "the study reads this file, so --trace will not replace it");
            }
        }
    }

    void write(Study study, Catalog catalog) throws IOException {
        if (file == null) {
            return;
        }
        Case traced = study.toList().get(0);

        AtomicFile.write(file, writer -> {
            Rows rows = new Rows(Records.csv(writer, COLUMNS));
            Consumer<Customer> warmup = customer -> rows.add(customer, true);
            Consumer<Customer> measured = customer -> rows.add(customer, false);
            try {
                Evaluation.trace(traced, catalog, warmup, measured);
            } catch (BeyondSimulation limit) {
                throw new BadInput("--trace", String.valueOf(limit.getMessage()));
            }
        });
    }

    private static boolean isTrace(Path file) throws IOException {
        String header = String.join(",", COLUMNS);
        try (InputStream bytes = Files.newInputStream(file)) {
            String start = new String(bytes.readNBytes(header.length() + 1), StandardCharsets.UTF_8);
            return start.isEmpty() || start.equals(header + "\n");
        }
    }

    private static final class Rows {
        private final Records records;
        private long customers;

        Rows(Records records) {
            this.records = records;
        }

        void add(Customer customer, boolean warmup) {
            boolean admitted = customer.admitted();
            records.add(Arrays.<@Nullable Object>asList(
                    ++customers,
                    Boolean.toString(warmup),
                    Decimals.tidy(customer.arrival()),
                    Boolean.toString(admitted),
                    admitted && !customer.gaveUp() ? Decimals.tidy(customer.start()) : null,
                    admitted ? Decimals.tidy(customer.departure()) : null,
                    admitted ? decimal(customer.endOfWait()).subtract(decimal(customer.arrival())) : null));
        }

        /** So that a wait between two logged times is a logged time, and not one with rounding noise. */
        private static BigDecimal decimal(double time) {
            return new BigDecimal(Decimals.text(Decimals.tidy(time)));
        }
    }
}
