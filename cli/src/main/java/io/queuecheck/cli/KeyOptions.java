package io.queuecheck.cli;

import io.queuecheck.scenarios.Key;
import io.queuecheck.scenarios.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/** An option for each scenario key. */
final class KeyOptions {
    private KeyOptions() {}

    /** A command that has options for some keys. */
    interface Accepting {
        boolean accepts(Key key);
    }

    /** The command line of a command, with its options for keys. */
    static CommandLine of(Object object) {
        CommandLine line = new CommandLine(object);
        CommandLine.Model.CommandSpec command = line.getCommandSpec();
        for (Key key : Key.values()) {
            if (object instanceof Accepting accepting && accepting.accepts(key)) {
                String[] help = help(key).split(": ", 2);
                String[] names = Stream.of(name(key), "--" + key).distinct().toArray(String[]::new);
                command.addOption(CommandLine.Model.OptionSpec.builder(names)
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .paramLabel(help[0])
                        .description(help[1])
                        .build());
            }
        }
        return line;
    }

    private static String name(Key key) {
        return "--" + key.toString().replace('_', '-');
    }

    /** The label of the key's value, a colon, and what the key means. */
    static String help(Key key) {
        return switch (key) {
            case NAME -> "TEXT: The scenario's name in results.";
            case ARRIVAL -> "LAW: Time between arrivals, such as M, E2 or 'lognormal(scv=2)'.";
            case SERVICE -> "LAW: Service time. Its mean is 1 unless given.";
            case RHO -> "X: The load. Like any key, it may be a list 0.8,0.9 or a range 0.5:0.9:0.1.";
            case SERVERS -> "N: Number of servers (1).";
            case CAPACITY -> "N: Most customers in the system, those in service included (inf).";
            case WAITING_ROOM -> "N: Capacity less the servers.";
            case BATCH -> "LAW: Batch size, such as 'geometric(mean=2)' or 'fixed(size=3)'.";
            case ADMISSION -> "RULE: For a batch that does not fit, partial (the default) or whole.";
            case MEASURES -> "LIST: Such as loss,mean_wait or 'wait_quantile(q=0.99)'.";
            case METHODS -> "LIST: Method names, or exact, simulation, reference, approximations, all.";
            case TOLERANCE -> "X: The relative error at which an approximation is still good (5%%).";
            case SEED -> "N: The seed (1).";
            case CONFIDENCE -> "X: The confidence of intervals (0.95).";
            case PRECISION -> "X: The relative half-width to simulate to (1%%; 5%% for rare events).";
            case MAX_CUSTOMERS -> "N: The budget of a simulation (1e9).";
            case REPLICATIONS -> "N: A fixed number of replications.";
            case CUSTOMERS -> "N: A fixed length of each replication.";
            case WARMUP -> "N: A fixed warm-up of each replication, in customers.";
        };
    }

    /** The settings that were given, in the order of the command line. */
    static List<Setting> given(CommandLine.Model.CommandSpec command) {
        return command.commandLine().getParseResult().matchedOptionsSet().stream()
                .flatMap(option -> Arrays.stream(Key.values())
                        .filter(key -> option.names()[0].equals(name(key)))
                        .map(key -> Setting.ofOption(key, option.stringValues())))
                .toList();
    }
}
