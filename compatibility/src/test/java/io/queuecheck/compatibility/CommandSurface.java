package io.queuecheck.compatibility;

import io.queuecheck.cli.Main;
import io.queuecheck.cli.Terminal;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.LocalRunner;
import io.queuecheck.compare.Verdict;
import io.queuecheck.model.Quantity;
import io.queuecheck.scenarios.Key;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names that scripts and scenario files rely on, as the running product gives them, a line for each. */
final class CommandSurface {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
    private static final Pattern OPTIONS = Pattern.compile("(?m)^ {2,6}(-[\\w-]+(?:, -[\\w-]+)*)(=?)");
    private static final String QUEUE = " M/M/1/2 --rho 0.5";

    private CommandSurface() {}

    static List<String> facts(Path scratch) throws IOException {
        List<String> facts = new ArrayList<>();
        for (MatchResult command : COMMAND.matcher(run("--help")).results().toList()) {
            facts.add("command " + command.group(1));
            OPTIONS.matcher(run(command.group(1) + " --help"))
                    .results()
                    .forEach(names -> Stream.of(names.group(1).split(", "))
                            .forEach(name -> facts.add("option " + command.group(1) + " " + name + names.group(2))));
        }
        Stream.of(Key.values()).forEach(key -> facts.add("key " + key));
        Stream.of(Quantity.values()).forEach(quantity -> facts.add("measure " + quantity + " " + quantity.arguments()));
        Stream.of(Verdict.values()).forEach(verdict -> facts.add("verdict '" + verdict + "'"));
        Catalog.builtIn().names().forEach(name -> facts.add("method " + name));
        Catalog.builtIn()
                .infos()
                .forEach(info -> info.quantities()
                        .forEach(quantity ->
                                facts.add("method " + info.name() + ", " + info.kind() + ", gives " + quantity)));
        headers(scratch).forEach((output, header) -> {
            String[] columns = header.lines().findFirst().orElseThrow().split(",");
            IntStream.range(0, columns.length)
                    .forEach(i -> facts.add("column " + (i + 1) + " of " + output + ": " + columns[i]));
        });
        return facts;
    }

    private static Map<String, String> headers(Path scratch) throws IOException {
        Path data = Files.writeString(scratch.resolve("data.csv"), "time\n3\n1\n2\n");
        Path study = Files.writeString(
                scratch.resolve("study.yaml"), "{arrival: M, service: M, rho: 0.5, methods: [exact, kingman]}");
        Path baseline = scratch.resolve("baseline.csv");
        Path trace = scratch.resolve("trace.csv");
        run("check --update --baseline", baseline, study);
        run("atlas --out", scratch.resolve("atlas"), study);
        Map<String, String> headers = new TreeMap<>();
        headers.put("results", run("solve" + QUEUE + " --methods exact --format csv --trace", trace));
        headers.put("trace", Files.readString(trace));
        headers.put("summary", Files.readString(scratch.resolve("atlas/summary.csv")));
        headers.put("size", run("size" + QUEUE + " --vary capacity --target loss<0.1 --format csv"));
        headers.put("methods", run("methods --format csv"));
        headers.put("fit", run("fit --format csv", data));
        headers.put("check", run("check --format csv --baseline", baseline, study));
        return headers;
    }

    private static String run(String words, Path... files) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(
                        Stream.of(words.split(" ")), Stream.of(files).map(Path::toString))
                .toArray(String[]::new);
        if (Main.run(arguments, new Terminal(out, err), LocalRunner::new) != 0) {
            throw new AssertionError("queuecheck " + words + ": " + err);
        }
        return out.toString();
    }
}
