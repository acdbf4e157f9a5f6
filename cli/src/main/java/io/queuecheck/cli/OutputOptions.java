package io.queuecheck.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for an output folder. */
final class OutputOptions {
    static final String OVERWRITE_HELP = "With --out, replace files that queuecheck did not write.";

    @Option(names = "--out", paramLabel = "DIR", description = "Also write results and reports into this folder.")
    @Nullable
    Path folder;

    @Option(names = "--resume", description = "With --out, reuse the cases that an earlier run finished.")
    boolean resume;

    @Option(names = "--overwrite", description = OVERWRITE_HELP)
    boolean overwrite;
}
