package io.queuecheck.scenarios;

import io.queuecheck.model.BatchSize;
import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Coxian;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Gamma;
import io.queuecheck.model.HyperErlang;
import io.queuecheck.model.Hyperexponential;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Pareto;
import io.queuecheck.model.PhaseType;
import io.queuecheck.model.TwoMoments;
import io.queuecheck.model.Uniform;
import io.queuecheck.model.Weibull;
import io.queuecheck.scenarios.internal.logs.SampleQuery;
import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Numeral;
import io.queuecheck.scenarios.text.Words;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
            "hypererlang",
            "ph",
            "mmpp",
            "map",
            "gamma",
            "lognormal",
            "weibull",
            "pareto",
            "uniform",
            "moments",
            "empirical");

    private final Path folder;
    private final Consumer<String> warnings;
    private final LoadedLogs logs;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    /** Where a law's scale comes from. */
    enum Scale {
        /** Nowhere: it has mean 1 for now. */
        NONE,
        /** From its rates, bounds or data; {@code rho} may rescale it. */
        IMPLIED,
        /** From {@code mean=} or {@code rate=}; {@code rho} must agree. */
        STATED
    }

    /** A law as it was written. That of an arrival process is the law of one gap. */
    record Written(String text, Distribution law, Scale scale, Optional<CorrelatedArrivals> process) {
        Written(String text, Distribution law, Scale scale) {
            this(text, law, scale, Optional.empty());
        }

        /** Refuses a process where only a law will do. */
        Written requireIndependent() {
            if (process.isPresent()) {
                throw new IllegalArgumentException("mmpp and map are arrival processes, and only arrivals"
                        + " may be correlated. For a law of phases, use ph");
            }
            return this;
        }
    }

    /**
     * Reads laws whose data files are relative to the folder.
     *
     * @param folder what paths in {@code empirical(file=)} are relative to
     * @param warnings takes each warning, as a phrase without a full stop
     */
    public Laws(Path folder, Consumer<String> warnings) {
        this(folder, warnings, new LoadedLogs(new HashSet<>(), warnings));
    }

    /** As the public constructor, for a study whose scenarios share their data. */
    Laws(Path folder, Consumer<String> warnings, LoadedLogs logs) {
        this.folder = folder;
        this.warnings = warnings;
        this.logs = logs;
    }

    /** The path of a file that is about to be read. */
    Path input(String name) {
        Path file = folder.resolve(name);
        logs.files().add(file);
        return file;
    }

    /** The reader for the laws that are written in another file. */
    Laws within(Path file) {
        return new Laws(file.resolveSibling(""), warnings, logs);
    }

    Path folder() {
        return folder;
    }

    LoadedLogs logs() {
        return logs;
    }

    Consumer<String> warnings() {
        return warnings;
    }

    /** Warns, unless that has been said. Cases are made anew each time that they are needed, on any thread. */
    void warnOnce(String warning) {
        if (warned.add(warning)) {
            warnings.accept(warning);
        }
    }

    /** As {@link #read}, but gives nothing for measured data, whose file is not opened. */
    Optional<Written> readWithoutData(String text) {
        NamedArguments notation = new NamedArguments(text);
        if (notation.name().equals("empirical")) {
            dataFile(notation);
            return Optional.empty();
        }
        return Optional.of(read(text, false));
    }

    private static String dataFile(NamedArguments notation) {
        return notation.allowing("file", "column", "kind", "dates", "where", "mean")
                .text("file");
    }

    /**
     * The law that the text describes.
     *
     * @param text scenario notation
     * @throws IllegalArgumentException with the cause, if there is none
     */
    public Distribution law(String text) {
        return read(text, false).requireIndependent().law;
    }

    /**
     * The correlated arrivals that the text describes, if it is an {@code mmpp} or a {@code map}.
     *
     * @param text scenario notation
     * @throws IllegalArgumentException with the cause, if it is neither a process nor a law
     */
    public Optional<CorrelatedArrivals> process(String text) {
        return read(text, false).process;
    }

    /** With {@code batched}, tied timestamps in a data file are one batch; else they are gaps of 0. */
    Written read(String text, boolean batched) {
        NamedArguments notation = new NamedArguments(text);
        if (Words.key(text).equals("ph") || Placeholders.isProcess(text)) {
            throw new IllegalArgumentException(BadInput.quote(Words.key(text)) + " needs its rates. Write "
                    + (notation.name().equals("ph")
                            ? "ph(alpha=[0.6, 0.4], t=[[-3, 1], [0.5, -1]])"
                            : "mmpp(rates=[4, 0.8], switch=[0.1, 0.05]) or map(d0=[[..], ..], d1=[[..], ..])"));
        }
        MarkovNotation markov = new MarkovNotation(notation, this::warnOnce);
        if (markov.isProcess()) {
            CorrelatedArrivals process = markov.process();
            return new Written(oneLine(text), process.gapLaw(), Scale.IMPLIED, Optional.of(process));
        }
        if (notation.name().equals("ph")) {
            return new Written(oneLine(text), markov.phaseType(), Scale.IMPLIED);
        }
        boolean stated = notation.has("mean") || notation.has("rate");
        boolean implied = notation.has("rates") || notation.has("max") || notation.has("file");
        Distribution law = notation.name().equals("empirical") ? empirical(notation, batched) : shape(notation);
        if (notation.has("mean")) {
            law = law.withMean(notation.real("mean"));
        }
        return new Written(Words.clean(text), law, stated ? Scale.STATED : implied ? Scale.IMPLIED : Scale.NONE);
    }

    /** A matrix may be typed on several lines, and results show it on one. */
    private static String oneLine(String text) {
        return Words.clean(text)
                .replaceAll("(?<=[\\d*])\\h*\\R\\s*(?=[-+.\\d*])", "; ")
                .replaceAll("\\s+", " ");
    }

    private static Distribution shape(NamedArguments notation) {
        if (notation.name().matches("e_?\\d+")) {
            return erlang(notation.allowing("mean").name().replaceAll("\\D", ""));
        }
        return switch (notation.name()) {
            case "m", "exponential" -> exponential(notation.allowing("mean", "rate"));
            case "d", "deterministic" -> {
                notation.allowing("mean");
                yield new Deterministic(1);
            }
            case "erlang" -> erlang(notation.allowing("k", "mean").text("k"));
            case "coxian" ->
                new Coxian(
                        notation.allowing("rates", "continue").reals("rates"),
                        notation.has("continue") ? notation.reals("continue") : List.of());
            case "hyperexponential" ->
                notation.has("probs") || notation.has("rates")
                        ? new Hyperexponential(
                                notation.allowing("probs", "rates").reals("probs"), notation.reals("rates"))
                        : Hyperexponential.balanced(
                                notation.allowing("scv", "mean").real("scv"), 1);
            case "hypererlang", "hyper_erlang" ->
                new HyperErlang(
                        notation.allowing("probs", "k", "rates").reals("probs"),
                        NamedArguments.items(notation.text("k")).stream()
                                .map(k -> Numeral.whole("each of k", k, 1, PhaseType.MAX_PHASES))
                                .toList(),
                        notation.reals("rates"));
            case "gamma" -> new Gamma(notation.allowing("scv", "mean").real("scv"), 1);
            case "lognormal" -> new Lognormal(notation.allowing("scv", "mean").real("scv"), 1);
            case "weibull" -> new Weibull(notation.allowing("shape", "mean").real("shape"), 1);
            case "pareto" -> new Pareto(notation.allowing("shape", "mean").real("shape"), 1);
            case "uniform" -> new Uniform(notation.allowing("min", "max").real("min"), notation.real("max"));
            case "moments" ->
                notation.allowing("scv", "mean").real("scv") == 0
                        ? new Deterministic(1)
                        : new TwoMoments(notation.real("scv"), 1);
            case "g", "gi" ->
                throw new IllegalArgumentException(
                        "G stands for any law. Name one, such as moments(scv=2) or lognormal(scv=2)");
            case "ek" -> throw new IllegalArgumentException("Ek needs its number of phases. Write E3, say");
            case "h2" ->
                throw new IllegalArgumentException("H2 needs its variability. Write hyperexponential(scv=4), say");
            default -> throw Words.unknown("distribution", notation.name(), NAMES);
        };
    }

    private static Distribution erlang(String phases) {
        return new Erlang(Numeral.whole("k", phases, 1, PhaseType.MAX_PHASES), 1);
    }

    private static Distribution exponential(NamedArguments notation) {
        if (notation.has("mean") && notation.has("rate")) {
            throw new IllegalArgumentException("give mean or rate, not both");
        }
        return notation.has("rate") ? Exponential.ofRate(notation.real("rate")) : new Exponential(1);
    }

    private Distribution empirical(NamedArguments notation, boolean batched) {
        return logs.resampled(
                folder,
                dataFile(notation),
                new SampleQuery(
                        notation.text("column", ""),
                        Words.key(notation.text("kind", "")),
                        Words.key(notation.text("dates", "")),
                        notation.text("where", "")),
                batched);
    }

    /**
     * The batch size that the text describes.
     *
     * @param text scenario notation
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
        NamedArguments notation = new NamedArguments(text);
        return switch (notation.name()) {
            case "geometric" ->
                new BatchSize.Geometric(notation.allowing("mean").real("mean"));
            case "fixed" ->
                new BatchSize.Fixed(
                        Numeral.whole("size", notation.allowing("size").text("size"), 1, BatchSize.MAX_SIZE));
            case "table" -> new BatchSize.Table(notation.allowing("probs").reals("probs"));
            default -> throw Words.unknown("batch size", notation.name(), List.of("geometric", "fixed", "table"));
        };
    }
}
