package io.queuecheck.scenarios;

import io.queuecheck.compare.Catalog;
import io.queuecheck.scenarios.text.BadInput;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The scenarios of one file, with the options applied. Their cases can be counted before any value is read. */
final class ScenarioFile {
    private final Path file;
    private final Laws laws;
    private final Supplier<Stream<RawScenario>> scenarios;

    ScenarioFile(Path file, String text, Laws laws, List<Setting> options, Catalog catalog) {
        this.file = file;
        this.laws = laws;
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        UnaryOperator<RawScenario> withOptions = scenario -> {
            options.forEach(scenario::override);
            return scenario;
        };
        if (ScenarioFolder.isSheet(file)) {
            // A sheet may have a million rows, so it is parsed again each time in place of being kept.
            scenarios = () -> CsvScenarios.read(file.toString(), text, stem, laws.warnings())
                    .map(withOptions);
        } else {
            List<RawScenario> all = new YamlScenarios(new YamlText(file.toString(), text), laws, options, catalog)
                    .read(stem).stream().map(withOptions).toList();
            scenarios = all::stream;
        }
    }

    long cases() {
        long cases = scenarios.get().mapToLong(RawScenario::countCases).sum();
        if (cases == 0) {
            throw new BadInput(file + ":1", "the file has no scenario");
        }
        return cases;
    }

    Supplier<Stream<Sweep>> sweeps(Catalog catalog) {
        Supplier<Stream<Sweep>> sweeps = () -> scenarios.get().map(scenario -> new Sweep(scenario, laws, catalog));
        if (ScenarioFolder.isSheet(file)) {
            return sweeps;
        }
        List<Sweep> kept = sweeps.get().toList();
        kept.stream()
                .flatMap(sweep -> sweep.unusedMethods().stream())
                .forEach(name -> laws.warnings()
                        .accept(file + ": " + BadInput.quote(name) + " does not run, as methods does not list it"));
        return kept::stream;
    }
}
