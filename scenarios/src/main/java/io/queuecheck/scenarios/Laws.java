package io.queuecheck.scenarios;

import io.queuecheck.analytic.fit.Independence;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Coxian;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Gamma;
import io.queuecheck.model.Hyperexponential;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Pareto;
import io.queuecheck.model.PhaseType;
import io.queuecheck.model.TwoMoments;
import io.queuecheck.model.Uniform;
import io.queuecheck.model.Weibull;
import io.queuecheck.scenarios.text.Measurements;
import io.queuecheck.scenarios.text.Numeral;
import io.queuecheck.scenarios.text.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads the notation of laws and batch sizes. */
public final class Laws {
    private static final List<String> NAMES = List.of(
            "M",
            "D",
            "E3",
            "exponential",
            "deterministic",
            "erlang",
            "coxian",
            "hyperexponential",
            "gamma",
            "lognormal",
            "weibull",
            "pareto",
            "uniform",
            "moments",
            "empirical");

    private final Path folder;
    private final Consumer<String> warnings;
    private final Set<Path> files;
    private final Map<List<Object>, Distribution> data = new HashMap<>();

    /** Where a law's scale comes from. */
    enum Scale {
        /** Nowhere: it has mean 1 for now. */
        NONE,
        /** From its rates, bounds or data; {@code rho} may rescale it. */
        IMPLIED,
        /** From {@code mean=} or {@code rate=}; {@code rho} must agree. */
        STATED
    }

    record Written(String text, Distribution law, Scale scale) {}

    /** Reads laws whose data files are relative to the folder. */
    public Laws(Path folder, Consumer<String> warnings) {
        this(folder, warnings, new HashSet<>());
    }

    /** As the public constructor, and adds each file that is read to the set. */
    Laws(Path folder, Consumer<String> warnings, Set<Path> files) {
        this.folder = folder;
        this.warnings = warnings;
        this.files = files;
    }

    /** The path of a file that is about to be read. */
    Path input(String name) {
        Path file = folder.resolve(name);
        files.add(file);
        return file;
    }

    /** The reader for the laws that are written in another file. */
    Laws within(Path file) {
        return new Laws(file.resolveSibling(""), warnings, files);
    }

    Consumer<String> warnings() {
        return warnings;
    }

    /** As {@link #read}, but gives nothing for measured data, whose file is not opened. */
    Optional<Written> readWithoutData(String text) {
        Call call = new Call(text);
        if (call.name().equals("empirical")) {
            dataFile(call);
            return Optional.empty();
        }
        return Optional.of(read(text, false));
    }

    private static String dataFile(Call call) {
        return call.allowing("file", "column", "kind", "dates", "mean").text("file");
    }

    /**
     * The law that the text describes.
     *
     * @throws IllegalArgumentException with the cause, if there is none
     */
    public Distribution law(String text) {
        return read(text, false).law;
    }

    /** With {@code batched}, tied timestamps in a data file are one batch; else they are gaps of 0. */
    Written read(String text, boolean batched) {
        Call call = new Call(text);
        boolean stated = call.has("mean") || call.has("rate");
        boolean implied = call.has("rates") || call.has("max") || call.has("file");
        Distribution law = call.name().equals("empirical") ? empirical(call, batched) : shape(call);
        if (call.has("mean")) {
            law = law.withMean(call.real("mean"));
        }
        return new Written(Words.clean(text), law, stated ? Scale.STATED : implied ? Scale.IMPLIED : Scale.NONE);
    }

    private static Distribution shape(Call call) {
        if (call.name().matches("e_?\\d+")) {
            return erlang(call.allowing("mean").name().replaceAll("\\D", ""));
        }
        return switch (call.name()) {
            case "m", "exponential" -> exponential(call.allowing("mean", "rate"));
            case "d", "deterministic" -> {
                call.allowing("mean");
                yield new Deterministic(1);
            }
            case "erlang" -> erlang(call.allowing("k", "mean").text("k"));
            case "coxian" ->
                new Coxian(
                        call.allowing("rates", "continue").reals("rates"),
                        call.has("continue") ? call.reals("continue") : List.of());
            case "hyperexponential" ->
                call.has("probs") || call.has("rates")
                        ? new Hyperexponential(call.allowing("probs", "rates").reals("probs"), call.reals("rates"))
                        : Hyperexponential.balanced(call.allowing("scv", "mean").real("scv"), 1);
            case "gamma" -> new Gamma(call.allowing("scv", "mean").real("scv"), 1);
            case "lognormal" -> new Lognormal(call.allowing("scv", "mean").real("scv"), 1);
            case "weibull" -> new Weibull(call.allowing("shape", "mean").real("shape"), 1);
            case "pareto" -> new Pareto(call.allowing("shape", "mean").real("shape"), 1);
            case "uniform" -> new Uniform(call.allowing("min", "max").real("min"), call.real("max"));
            case "moments" ->
                call.allowing("scv", "mean").real("scv") == 0
                        ? new Deterministic(1)
                        : new TwoMoments(call.real("scv"), 1);
            case "g", "gi" ->
                throw new IllegalArgumentException(
                        "G stands for any law. Name one, such as moments(scv=2) or lognormal(scv=2)");
            case "ek" -> throw new IllegalArgumentException("Ek needs its number of phases. Write E3, say");
            case "h2" ->
                throw new IllegalArgumentException("H2 needs its variability. Write hyperexponential(scv=4), say");
            default -> throw Words.unknown("distribution", call.name(), NAMES);
        };
    }

    private static Distribution erlang(String phases) {
        return new Erlang(Numeral.whole("k", phases, 1, PhaseType.MAX_PHASES), 1);
    }

    private static Distribution exponential(Call call) {
        if (call.has("mean") && call.has("rate")) {
            throw new IllegalArgumentException("give mean or rate, not both");
        }
        return call.has("rate") ? Exponential.ofRate(call.real("rate")) : new Exponential(1);
    }

    private Distribution empirical(Call call, boolean batched) {
        Path file = input(dataFile(call));
        String column = call.text("column", "");
        String kind = Words.key(call.text("kind", ""));
        String dates = Words.key(call.text("dates", ""));
        return data.computeIfAbsent(List.of(file, column, kind, dates, batched), key -> {
            if (!Files.exists(file)) {
                throw new IllegalArgumentException(
                        "there is no file " + file + ". Paths are relative to the scenario file");
            }
            Measurements measured = Measurements.read(file, column, kind, dates, warnings);
            double[] times = batched ? measured.withoutTies() : measured.times();
            Independence.doubts(measured.withoutTies()).forEach(doubt -> warnings.accept(file + ": " + doubt));
            Empirical law = Empirical.of(times);
            return law.scv() == 0 ? new Deterministic(law.mean()) : law;
        });
    }

    /**
     * The batch size that the text describes.
     *
     * @throws IllegalArgumentException with the cause, if there is none
     */
    public static BatchSize batch(String text) {
        if (Set.of("", "1", "single", "none").contains(Words.key(text))) {
            return BatchSize.single();
        }
        if (Numeral.of(text).isPresent()) {
            throw new IllegalArgumentException("a batch of " + text + " is ambiguous. Write fixed(size=" + text
                    + ") or geometric(mean=" + text + ")");
        }
        Call call = new Call(text);
        return switch (call.name()) {
            case "geometric" -> new BatchSize.Geometric(call.allowing("mean").real("mean"));
            case "fixed" ->
                new BatchSize.Fixed(Numeral.whole("size", call.allowing("size").text("size"), 1, BatchSize.MAX_SIZE));
            case "table" -> new BatchSize.Table(call.allowing("probs").reals("probs"));
            default -> throw Words.unknown("batch size", call.name(), List.of("geometric", "fixed", "table"));
        };
    }
}
