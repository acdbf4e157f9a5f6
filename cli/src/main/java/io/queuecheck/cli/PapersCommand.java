package io.queuecheck.cli;

import io.queuecheck.compare.CaseResult;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.Runner;
import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.papers.PapersReport;
import io.queuecheck.reports.papers.Printed;
import io.queuecheck.scenarios.Study;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

/** Reproduces the papers. */
@Command(
        description = "Reproduces the tables and figures of the five papers, and explains what differs.",
        footer = {"", "Examples:", "  queuecheck papers", "  queuecheck papers --out papers    (adds the figures)"})
final class PapersCommand extends StudyCommand {
    static final List<String> FILES = List.of("kimura-1", "kimura-2", "ohsone", "brun-garcia", "cooper-tilt");

    PapersCommand(Terminal terminal, BiFunction<Catalog, Integer, Runner> runners) {
        super(terminal, runners);
    }

    @Override
    public Integer call() throws IOException {
        String yaml = FILES.stream()
                .map(name -> Build.resource("papers/" + name + ".yaml"))
                .collect(Collectors.joining("---\n"));
        Study study = Study.ofYaml("papers.yaml", yaml, KeyOptions.given(spec), common.catalog());
        List<CaseResult> results = new ArrayList<>();
        Supplier<List<Block>> report =
                () -> PapersReport.of(study.toList(), results, Printed.read(Build.resource("papers/printed.txt")));
        try (Execution execution = new Execution(terminal, common, output, study, List.of(), List.of())) {
            return execution.runAndReport(runners, results::add, report, report);
        }
    }
}
