package io.queuecheck.scenarios;

import io.queuecheck.compare.Case;
import io.queuecheck.compare.CaseKey;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.estimate.Estimator;
import io.queuecheck.compare.estimate.SimulationSettings;
import io.queuecheck.model.Admission;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Feature;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Patience;
import io.queuecheck.model.Population;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Words;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;

/** The cases of one scenario: the cross product of its values, with the key written first changing slowest. */
final class Sweep {
    private final RawScenario scenario;
    private final Laws laws;
    private final LogKeys logKeys;
    private final Map<Key, List<?>> values = new EnumMap<>(Key.class);
    private final Map<Key, Long> strides = new EnumMap<>(Key.class);
    private final List<Measure> measures;
    private final List<String> methods;
    private final long size;
    private final boolean inSeconds;

    /** Tied timestamps in a log are gaps of 0 for single arrivals, and one arrival where there are batches. */
    private record Arrival(Laws.Written single, Laws.Written batched) {}

    Sweep(RawScenario scenario, Laws laws, Catalog catalog) {
        this.scenario = scenario;
        this.laws = laws;
        logKeys = new LogKeys(scenario, laws);
        logKeys.reconcile();
        for (Key key : List.of(Key.ARRIVAL, Key.SERVICE)) {
            if (!scenario.settings.containsKey(key) && !hasLog()) {
                throw new BadInput(scenario.place, "the scenario has no " + key + ". Give one, such as " + key + ": M");
            }
        }
        if (scenario.settings.containsKey(Key.CAPACITY) && scenario.settings.containsKey(Key.WAITING_ROOM)) {
            throw new BadInput(scenario.place(Key.WAITING_ROOM), "give capacity or waiting_room, not both");
        }
        List<String> known = Stream.concat(
                        catalog.names().stream(),
                        scenario.own.stream().map(method -> method.info().name()))
                .toList();
        new Overrides(scenario, laws).requireUnderstood((key, text) -> switch (key) {
            case MEASURES -> Measures.read(text);
            case METHODS -> method(text, known);
            default -> value(key, text, laws);
        });
        long count = 1;
        for (Setting setting : scenario.swept()) {
            List<?> read = read(setting.key(), text -> value(setting.key(), text, laws));
            values.put(setting.key(), read);
            strides.put(setting.key(), count);
            count *= read.size();
        }
        size = count;
        measures = read(Key.MEASURES, Measures::read).stream()
                .flatMap(List::stream)
                .toList();
        List<String> listed = read(Key.METHODS, text -> method(text, known));
        methods = listed.isEmpty() ? List.of(Catalog.ALL) : listed;
        inSeconds = units().areGiven() || hasLog();
        if (hasLog()) {
            logKeys.load();
        }
        new Overrides(scenario, laws).warnOfContradictions();
    }

    /** Refuses bare numbers among times and rates with units. */
    private Units units() {
        Map<Key, List<Laws.Written>> written = new EnumMap<>(Map.of(
                Key.ARRIVAL,
                        all(Key.ARRIVAL, Arrival.class).stream()
                                .map(Arrival::single)
                                .toList(),
                Key.SERVICE, all(Key.SERVICE, Laws.Written.class),
                Key.PATIENCE, all(Key.PATIENCE, Laws.Written.class)));
        return Units.of(
                scenario,
                written,
                read(Key.MEASURES, Measures::amounts).stream()
                        .flatMap(List::stream)
                        .toList(),
                laws::warnOnce);
    }

    private <T> List<T> all(Key key, Class<T> type) {
        return values.getOrDefault(key, List.of()).stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private boolean hasLog() {
        return scenario.settings.containsKey(Key.LOG);
    }

    private <T> List<T> read(Key key, Function<String, T> reader) {
        Setting setting = scenario.settings.get(key);
        return setting == null
                ? List.of()
                : BadInput.at(
                        setting.place(),
                        () -> setting.values().stream().map(reader).distinct().toList());
    }

    private static String method(String text, List<String> known) {
        if (known.contains(text)) {
            return text;
        }
        return known.stream()
                .filter(name -> Words.key(name).equals(Words.key(text)))
                .findFirst()
                .orElseThrow(() -> Words.unknown("method", text.toLowerCase(Locale.ROOT), known));
    }

    private Object value(Key key, String text, Laws laws) {
        return key == Key.ARRIVAL ? arrival(text, laws) : key.type().read(key.toString(), text, laws);
    }

    private Arrival arrival(String text, Laws laws) {
        List<Boolean> batched = read(Key.BATCH, batch -> !Laws.batch(batch).isSingle());
        return new Arrival(laws.read(text, batched.equals(List.of(true))), laws.read(text, batched.contains(true)));
    }

    long size() {
        return size;
    }

    /** The user's own methods that nothing in {@code methods} calls for. */
    List<String> unusedMethods() {
        boolean all = methods.contains(Catalog.ALL) || methods.contains(Catalog.APPROXIMATIONS);
        return scenario.own.stream()
                .map(method -> method.info().name())
                .filter(name -> !all && !methods.contains(name))
                .toList();
    }

    /**
     * The value of a key in a case, if it has one of that type. A key such as {@code servers} may hold a feature
     * instead.
     */
    private <T> Optional<T> at(long index, Key key, Class<T> type) {
        List<?> all = values.get(key);
        return all == null
                ? Optional.empty()
                : Optional.of(all.get((int) (index / strides.getOrDefault(key, 1L) % all.size())))
                        .filter(type::isInstance)
                        .map(type::cast);
    }

    Case get(long index) {

        Optional<LoadedLogs.Loaded> log = hasLog()
                ? Optional.of(logKeys.get(key -> at(index, key, String.class).orElse("")))
                : Optional.empty();
        Laws.Written service = at(index, Key.SERVICE, Laws.Written.class)
                .or(() -> log.flatMap(LoadedLogs.Loaded::service))
                .orElseThrow();
        ValueType.Batch batch = at(index, Key.BATCH, ValueType.Batch.class).orElse(new ValueType.Batch(""));
        Laws.Written arrival = at(index, Key.ARRIVAL, Arrival.class)
                .map(batch.law().isSingle() ? Arrival::single : Arrival::batched)
                .or(() -> log.map(LoadedLogs.Loaded::arrival))
                .orElseThrow();
        int servers = at(index, Key.SERVERS, Integer.class).orElse(1);
        int capacity = at(index, Key.CAPACITY, Integer.class)
                .or(() -> at(index, Key.WAITING_ROOM, Integer.class)
                        .map(room -> room == QueueModel.UNBOUNDED ? room : room + servers))
                .orElse(QueueModel.UNBOUNDED);
        Admission admission = at(index, Key.ADMISSION, Admission.class).orElse(Admission.PARTIAL);
        Distribution gaps = at(index, Key.POPULATION, Population.class)
                .map(population -> BadInput.at(
                        scenario.place(Key.ARRIVAL),
                        () -> population.queue(arrival.law(), service.law()).arrival()))
                .orElse(arrival.law());
        QueueModel unscaled = BadInput.at(
                scenario.place(Key.CAPACITY, Key.WAITING_ROOM),
                () -> new QueueModel(gaps, service.law(), batch.law(), servers, capacity, admission));
        Optional<Double> rho = at(index, Key.RHO, Double.class);
        List<Feature> features = Stream.<Stream<? extends Feature>>of(
                        values.keySet().stream().flatMap(key -> at(index, key, Feature.class).stream()),
                        arrival.process().stream(),
                        at(index, Key.PATIENCE, Laws.Written.class).map(each -> patience(each, service)).stream(),
                        log.map(LoadedLogs.Loaded::log).stream())
                .<Feature>flatMap(each -> each)
                .toList();
        QueueModel queue = BadInput.at(
                scenario.place(Key.RHO, Key.ARRIVAL, Key.LOG), () -> scaled(unscaled, features, arrival, rho));
        QueueSystem system = BadInput.at(placeOfConflict(queue, features), () -> new QueueSystem(queue, features));
        CaseKey key = new CaseKey(
                name(index),
                arrival.text(),
                service.text(),
                batch.text(),
                system.servers(),
                capacity,
                admission,
                rho.orElseGet(system::rho),
                system.featureText(),
                inSeconds);
        List<Measure> asked = measures(system);
        double tolerance = at(index, Key.TOLERANCE, Double.class).orElse(Case.DEFAULT_TOLERANCE);
        return BadInput.at(
                scenario.place(Key.TOLERANCE),
                () -> new Case(
                        key,
                        queue,
                        asked,
                        methods,
                        tolerance,
                        simulation(index),
                        scenario.own,
                        features,
                        at(index, Key.ESTIMATOR, Estimator.class).orElse(Estimator.CONTROLLED)));
    }

    private String placeOfConflict(QueueModel queue, List<Feature> features) {
        if (features.stream().anyMatch(Population.class::isInstance)) {
            return scenario.place(Key.POPULATION);
        }
        return hasLog() && (!queue.batch().isSingle() || queue.admission() == Admission.WHOLE)
                ? scenario.place(Key.BATCH, Key.ADMISSION)
                : scenario.place(Key.CAPACITY, Key.WAITING_ROOM);
    }

    /** A bare letter has mean 1, which is plausible only where the service has too. */
    private Patience patience(Laws.Written patience, Laws.Written service) {
        if (patience.scale() == Laws.Scale.NONE) {
            String hint = "Give it one, as in --patience mean=2";
            if (service.law().mean() != 1) {
                throw new BadInput(scenario.place(Key.PATIENCE), "the patience has no mean. " + hint);
            }
            laws.warnOnce(scenario.place(Key.PATIENCE) + ": the patience has no mean, so it is one mean service time. "
                    + hint);
        }
        return new Patience(patience.law());
    }

    private static QueueModel scaled(
            QueueModel written, List<Feature> features, Laws.Written arrival, Optional<Double> rho) {
        OptionalDouble erlangs = arrival.erlangs();
        QueueModel queue = erlangs.isPresent() ? written.withRho(erlangs.getAsDouble() / written.servers()) : written;
        Laws.Scale scale = erlangs.isPresent() ? Laws.Scale.STATED : arrival.scale();
        Optional<String> objection = features.stream()
                .flatMap(feature -> feature.objectionToRho().stream())
                .findFirst();
        if (objection.isPresent() && (rho.isPresent() || scale == Laws.Scale.NONE)) {
            throw new IllegalArgumentException(objection.get());
        }
        if (rho.isEmpty()) {
            if (scale == Laws.Scale.NONE) {
                throw new IllegalArgumentException("the load is missing. Give rho, or the arrival rate as lambda");
            }
            return queue;
        }
        QueueModel scaled = queue.withRho(rho.get());
        if (scale == Laws.Scale.STATED && Math.abs(queue.rho() / rho.get() - 1) > 1e-6) {
            throw new IllegalArgumentException(
                    "rho " + Decimals.text(rho.get()) + " contradicts the arrival's mean or rate, which gives rho "
                            + Decimals.text(queue.rho(), 9) + ". Drop one of the two");
        }
        return scaled;
    }

    private List<Measure> measures(QueueSystem system) {
        List<Measure> asked = !measures.isEmpty()
                ? measures
                : Stream.concat(
                                Stream.of(
                                                Quantity.LOSS,
                                                Quantity.P_ABANDON,
                                                Quantity.MEAN_IN_SYSTEM,
                                                Quantity.MEAN_WAIT)
                                        .filter(quantity -> quantity != Quantity.LOSS
                                                || system.queue().isBounded())
                                        .filter(quantity -> quantity != Quantity.P_ABANDON
                                                || system.feature(Patience.class)
                                                        .isPresent())
                                        .map(Measure::of),
                                scenario.ownMeasures.stream())
                        .toList();
        for (Measure measure : asked) {
            measure.objectionFor(system).ifPresent(objection -> {
                throw new BadInput(
                        measure.quantity().isStationary()
                                ? scenario.place(Key.RHO, Key.ARRIVAL)
                                : scenario.place(Key.MEASURES),
                        objection);
            });
        }
        return asked;
    }

    /** Swept keys that have no column of their own go into the name, so that rows can be told apart. */
    private String name(long index) {
        StringJoiner suffix = new StringJoiner(", ", " [", "]").setEmptyValue("");
        values.forEach((key, all) -> {
            if (all.size() > 1 && (key.isSimulation() || key == Key.TOLERANCE)) {
                Object value = at(index, key, Object.class).orElseThrow();
                suffix.add(key + "=" + (value instanceof Number number ? Decimals.text(number.doubleValue()) : value));
            }
        });
        return at(index, Key.NAME, String.class).orElse(scenario.defaultName) + suffix;
    }

    private SimulationSettings simulation(long index) {
        SimulationSettings usual = SimulationSettings.DEFAULT;
        return new SimulationSettings(
                at(index, Key.SEED, Long.class).orElse(usual.seed()),
                at(index, Key.CONFIDENCE, Double.class).orElse(usual.confidence()),
                at(index, Key.PRECISION, Double.class).orElse(null),
                at(index, Key.MAX_CUSTOMERS, Long.class).orElse(usual.maxCustomers()),
                at(index, Key.REPLICATIONS, Integer.class).orElse(null),
                at(index, Key.CUSTOMERS, Long.class).orElse(null),
                at(index, Key.WARMUP, Long.class).orElse(null));
    }
}
