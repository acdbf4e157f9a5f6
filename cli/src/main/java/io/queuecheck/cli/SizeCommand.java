package io.queuecheck.cli;

import io.queuecheck.compare.Case;
import io.queuecheck.compare.sizing.Knob;
import io.queuecheck.compare.sizing.SizedQueue;
import io.queuecheck.compare.sizing.Sizing;
import io.queuecheck.compare.sizing.Target;
import io.queuecheck.model.QueueModel;
import io.queuecheck.reports.SizingReport;
import io.queuecheck.scenarios.Key;
import io.queuecheck.scenarios.Measures;
import io.queuecheck.scenarios.Setting;
import io.queuecheck.scenarios.Study;
import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Finds the smallest capacity or number of servers that meets a target. */
@Command(
        description = "Finds the smallest capacity or number of servers that meets a target.",
        footer = {
            "",
            "Examples:",
            "  queuecheck size M/D/1 --rho 0.9 --vary capacity --target 'loss<=1e-6'",
            "  queuecheck size M/M/1 --arrival 'exponential(rate=40)' --vary servers --target 'p_wait<=0.1'",
            "  queuecheck size --log requests.csv --vary servers --target 'wait_quantile(q=0.99)<=0.05'"
        })
final class SizeCommand implements Callable<Integer>, KeyOptions.Accepting {
    private static final List<String> KEYS = List.of("capacity", "servers");

    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "QUEUE",
            description = "Kendall notation: arrival/service/servers[/capacity[/population]][+patience].")
    private String queue = "";

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "KEY",
            description = "capacity, or servers. The arrival rate stays, so --rho is the load of the servers"
                    + " in QUEUE. Of --capacity and --waiting-room, the one given stays. M/M/9/9 stays a loss system.")
    private String vary = "";

    @Option(
            names = "--target",
            required = true,
            paramLabel = "BOUND",
            description = "Such as 'loss<=1e-6' or 'wait_quantile(q=0.99)<=0.05'.")
    private String bound = "";

    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Spec
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    SizeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public boolean accepts(Key key) {
        return !Set.of(Key.NAME, Key.MEASURES, Key.METHODS, Key.TOLERANCE).contains(key);
    }

    @Override
    public Integer call() {
        Target target = BadInput.at("--target", () -> Measures.target(bound));
        List<Setting> settings = new ArrayList<>(KeyOptions.given(spec));
        if (!KEYS.contains(Words.key(vary))) {
            throw new BadInput(
                    "--vary",
                    String.valueOf(Words.unknown("key to vary", vary, KEYS).getMessage()));
        }
        // The queue as given may have no steady state, so it is read with a measure that every queue has.
        settings.add(Setting.ofOption(Key.MEASURES, List.of("busy_period_mean")));
        Study study = Study.ofKendall(queue, settings, Map.of(), common.catalog(), terminal::warn);
        if (study.size() != 1) {
            throw new BadInput("size", "needs one queue, and the options make " + study.size());
        }
        ForkJoinPool pool = new ForkJoinPool(common.threads());
        try {
            Case base = study.toList().get(0);
            Knob knob = knob(base.queue(), settings);
            StudyCommand.describeLogs(terminal, study, knob != Knob.CAPACITY);
            SizedQueue sized = pool.invoke(ForkJoinTask.adapt(
                    () -> BadInput.at("size", () -> Sizing.answer(base, knob, target, common.catalog()))));
            common.format.print(
                    terminal,
                    SizingReport.QUEUE_COLUMNS,
                    records -> SizingReport.write(sized, records),
                    () -> SizingReport.of(sized));
            return sized.advice().value().isPresent() ? 0 : Main.CHECK_FAILED;
        } finally {
            pool.shutdownNow();
        }
    }

    /** A queue such as M/M/30/30 is a loss system, and stays one whatever its number of servers. */
    private Knob knob(QueueModel given, List<Setting> options) {
        List<Key> keys = options.stream().map(Setting::key).toList();
        boolean keepsRoom = keys.contains(Key.WAITING_ROOM)
                || (given.capacity() == given.servers() && !keys.contains(Key.CAPACITY));
        return Words.key(vary).equals("capacity") ? Knob.CAPACITY : keepsRoom ? Knob.SERVERS_WITH_ROOM : Knob.SERVERS;
    }
}
