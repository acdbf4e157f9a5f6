package io.queuecheck.cli;

import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.Runner;
import io.queuecheck.reports.atlas.AtlasAdvice;
import io.queuecheck.scenarios.Key;
import io.queuecheck.scenarios.Study;
import java.io.IOException;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Evaluates one queue. */
@Command(
        description = "Evaluates one queue. Every scenario key is an option.",
        footer = {
            "",
            "Examples:",
            "  queuecheck solve E2/E5/1/10 --rho 0.8",
            "  queuecheck solve M/M/14 --arrival 200/hour --service '3 min' --measures 'Wq,wait_p99'",
            "  queuecheck solve M/G/1/20 --service 'lognormal(scv=2)' --rho 0.9 --measures loss",
            "  queuecheck solve M/M/10 --rho 0.7:0.9:0.1 --measures 'wait_quantile(q=0.99)' --methods exact",
            "  queuecheck solve --log access.log.gz --where 'path!=/health' --servers 4,6,8"
        })
final class SolveCommand extends StudyCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "QUEUE",
            description = "Kendall notation: arrival/service/servers[/capacity[/population]][+patience].")
    private String queue = "";

    @Option(
            names = "--formulas",
            paramLabel = "YAML",
            description = "As in a scenario: '{name: f, measure: loss, expression: rho^capacity}'.")
    private String formulas = "";

    @Option(
            names = "--figures",
            paramLabel = "YAML",
            description = "As in a scenario: '{name: other, file: figures.csv}'.")
    private String figures = "";

    @Option(names = "--simulation", paramLabel = "YAML", description = "As in a scenario: '{precision: 1%%, seed: 2}'.")
    private String simulation = "";

    @Mixin
    private final TraceOption trace = new TraceOption();

    SolveCommand(Terminal terminal, BiFunction<Catalog, Integer, Runner> runners) {
        super(terminal, runners);
    }

    @Override
    public boolean accepts(Key key) {
        return true;
    }

    @Override
    public Integer call() throws IOException {
        Map<String, String> nested =
                new TreeMap<>(Map.of("formulas", formulas, "figures", figures, "simulation", simulation));
        nested.values().removeIf(String::isEmpty);
        Study study = Study.ofKendall(queue, KeyOptions.given(spec), nested, common.catalog(), terminal::warn);

        AtlasAdvice.Summary advice = new AtlasAdvice(Build.resource("atlas/summary.csv")).new Summary();
        Iterator<Runner.Numbered> cases = study.iterator();
        int code = report(study, trace, result -> advice.add(cases.next().study(), result));
        advice.warnings().forEach(terminal::warn);
        return code;
    }
}
