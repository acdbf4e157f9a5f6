package io.queuecheck.compare.estimate;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import io.queuecheck.model.Decimals;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.sim.BeyondSimulation;
import io.queuecheck.sim.Customer;
import io.queuecheck.sim.Engine;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.Sample;
import io.queuecheck.sim.SimulationMethod;
import io.queuecheck.sim.variates.Streams;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Replications of one engine on one queue, in stages, until every measure is precise enough or the budget is spent. */
public final class SteadyRun {
    private static final double WARMUP_RELAXATIONS = 4;
    private static final double MIN_RELAXATIONS = 16;
    private static final double MIN_BATCHES = 1000;
    private static final int MIN_REPLICATIONS = 8;
    private static final long MIN_LENGTH_IN_A_GROUP = 20_000;
    private static final double MIN_QUANTILE_PRECISION = 0.0025;
    /** A measure that could not reach this precision within the budget may be left to splitting. */
    private static final double HOPELESS = 0.1;

    private static final int PILOT_LENGTHS = 4;

    /** For planning a run: an engine of ordinary cost. */
    private static final Engine NEVER_RUN = (queue, measures, run) -> {
        throw new IllegalStateException("this run is only planned");
    };

    private final QueueSystem system;

    /** The plain queue by which the run is planned and its intervals are widened. */
    private final QueueModel queue;

    private final List<Measure> measures;
    private final SimulationSettings settings;
    private final Engine engine;
    private final double relaxation;

    private final double target;
    private final long searchBudget;
    private final Resolution resolution;
    private final Set<Measure> abandoned = new HashSet<>();
    private final List<Sample> samples = new ArrayList<>();
    private long length;
    private long spent;
    private long started;

    private @Nullable SteadyEstimates estimates;
    private @Nullable String distributionShortfall;

    /** Prepares a run for the measures, of which those with a start must be ones that the engine gives. */
    public SteadyRun(QueueModel queue, List<Measure> measures, SimulationSettings settings, Engine engine) {
        this(QueueSystem.of(queue), measures, settings, engine);
    }

    SteadyRun(QueueSystem system, List<Measure> measures, SimulationSettings settings, Engine engine) {
        this.system = system;
        queue = system.surrogate();
        this.measures = measures.stream()
                .filter(measure -> Finding.withoutSimulating(system, measure).isEmpty())
                .toList();
        this.settings = settings;
        this.engine = engine;
        relaxation = Relaxation.customersOf(system, true);
        resolution = new Resolution(Resolution.clocked(system));
        target = settings.target(engine.splitsPaths());
        spent = engine.pilotCustomers();
        searchBudget = spent + Stage.searchBudget(settings, settings.maxCustomers() - spent);
    }

    /** The first replication of a run with these settings, which is the shortest that the queue's load allows. */
    public static Run firstRun(QueueModel queue, SimulationSettings settings) {
        return firstRunOf(QueueSystem.of(queue), settings);
    }

    /** Prepares a run of a simulation method on a system that it models. Its engine may first make pilot runs. */
    public static SteadyRun of(
            QueueSystem system, List<Measure> measures, SimulationSettings settings, SimulationMethod method) {
        method.objection(system).ifPresent(reason -> {
            throw new BeyondSimulation(reason);
        });
        Run first = firstRunOf(system, SimulationSettings.DEFAULT.withSeed(settings.seed()));
        Run pilot = new Run(settings.seed(), 0, first.warmup(), PILOT_LENGTHS * first.customers());
        return new SteadyRun(system, measures, settings, method.engine(system, pilot, settings.maxCustomers() / 2));
    }

    /** Replays the log of a system, which needs no warm-up or stages, and gives the finding for each measure. */
    public static Function<Measure, Finding> replay(
            QueueSystem system,
            List<Measure> measures,
            SimulationSettings settings,
            SimulationMethod method,
            Replicator replicator) {
        return new ReplayRun(system, measures, settings, of(system, measures, settings, method).engine).run(replicator);
    }

    /** A fresh run like this one by an estimator. A run that is not given one uses no control variates. */
    public SteadyRun by(Estimator estimator) {
        boolean controllable = estimator == Estimator.CONTROLLED
                && Stage.firstReplications(settings) >= ControlVariates.MIN_REPLICATIONS
                && !Stage.needsConfirming(settings)
                && !system.isDeterministic()
                && !measures.stream()
                        .map(Measure::quantity)
                        .allMatch(Set.of(Quantity.P, Quantity.DISTRIBUTION)::contains);
        return new SteadyRun(system, measures, settings, controllable ? engine.withControls() : engine);
    }

    /** Hands out the customers of the first replication, those of its warm-up first. */
    public void trace(Consumer<Customer> warmup, Consumer<Customer> measured) {
        engine.trace(system.queue(), firstRunOf(system, settings), warmup, measured);
    }

    private static Run firstRunOf(QueueSystem system, SimulationSettings settings) {
        QueueModel queue = system.queue();
        SteadyRun run = new SteadyRun(system, List.of(), settings, NEVER_RUN);
        long length = run.firstStage().length();
        return replication(queue, new Run(settings.seed(), 0, run.warmup(length), length), 0, run.hasRandomPhase());
    }

    /** A queue without randomness is periodic, so unless the warm-up is fixed it is measured from a random phase. */
    private boolean hasRandomPhase() {
        return system.isDeterministic() && settings.warmup() == null;
    }

    private static Run replication(QueueModel queue, Run first, int number, boolean randomPhase) {
        Run run = new Run(first.seed(), first.index() + number, first.warmup(), first.customers());
        long phase = randomPhase ? (long) (Streams.uniform(run.key(queue)) * (double) run.customers()) : 0;
        return new Run(run.seed(), run.index(), run.warmup() + phase, run.customers());
    }

    /**
     * Runs the replications.
     *
     * @param optional the measures to give up on once it is clear that too few events would be seen
     * @throws io.queuecheck.sim.BeyondSimulation if the engine cannot simulate the queue
     */
    public SteadyRun run(Replicator replicator, Set<Quantity> optional) {
        if (measures.isEmpty()) {
            return this;
        }
        Optional<Stage> stage = Optional.of(firstStage());
        int usual = stage.get().replications();
        while (stage.isPresent()) {
            replicate(stage.get(), replicator);
            double affordable = affordable(searchBudget);
            double factor = settings.customers() != null ? 0 : neededFactor(optional, affordable);
            stage = factor <= 1
                    ? Optional.empty()
                    : new Stage(samples.size(), length).next(factor, usual, !Stage.isFixed(settings), affordable);
        }
        if (Stage.needsConfirming(settings)) {
            Stage last = new Stage(samples.size(), length).confirming(settings, affordable(settings.maxCustomers()));

            samples.clear();
            replicate(last, replicator);
        }
        return this;
    }

    /** How many times the cost of the present replications is left of a budget. */
    private double affordable(long budget) {
        // The work of batches and of splitting varies, so a little is held back.
        double reserve = engine.splitsPaths() ? 0.9 : 0.99;
        return reserve
                * (double) (budget - spent)
                / samples.stream().mapToDouble(Sample::simulated).sum();
    }

    private Stage firstStage() {
        int replications = Stage.firstReplications(settings);
        Long fixed = settings.customers();
        if (fixed != null) {
            return new Stage(replications, fixed);
        }
        double wanted = Math.max(MIN_BATCHES * queue.batch().mean(), MIN_RELAXATIONS * relaxation);
        double work = engine.workPerCustomer() * (engine.splitsPaths() ? 1.5 : 1);
        double budget = (double) (searchBudget - spent) / work / (hasRandomPhase() ? 2.25 : 1.25);
        if (!Stage.isFixed(settings)) {
            replications = (int) Math.max(MIN_REPLICATIONS, Math.min(replications, budget / wanted));
        }
        return new Stage(replications, (long) Math.max(1, Math.min(wanted, budget / replications)));
    }

    /** It grows with the run, so that a start that is forgotten more slowly than thought fades as intervals narrow. */
    private long warmup(long customers) {
        Long fixed = settings.warmup();
        if (fixed != null) {
            return fixed;
        }
        double most = settings.customers() != null
                ? (double) settings.maxCustomers() / Stage.USUAL_REPLICATIONS
                : customers / 4.0;
        return (long) Math.max(Math.min(WARMUP_RELAXATIONS * relaxation, most), customers / 32.0);
    }

    private void replicate(Stage stage, Replicator replicator) {
        if (stage.length() != length) {
            samples.clear();
            length = stage.length();
        }
        int count = stage.replications();
        int group = length < MIN_LENGTH_IN_A_GROUP ? 1 : engine.groupSize(system.queue(), measures);
        // Groups are faster only while every core has one.
        group = count >= group * replicator.parallelism() ? group : 1;
        Replica replica = new Replica(
                engine,
                system.queue(),
                measures,
                new Run(settings.seed(), started, warmup(length), length),
                hasRandomPhase(),
                group,
                count,
                replicator.parallelism());
        List<Sample> fresh = replicator.run((count + group - 1) / group, replica).stream()
                .flatMap(List::stream)
                .toList();
        started += fresh.size();
        spent += fresh.stream().mapToLong(Sample::simulated).sum();
        samples.addAll(fresh);
        estimates = new SteadyEstimates(
                system,
                samples,
                new RareInputs.Exposure((double) length * samples.size(), (double) warmup(length), (double) length),
                engine.splitsPaths(),
                settings.alpha(),
                resolution);
    }

    private SteadyEstimates estimates() {
        return Objects.requireNonNull(estimates, "no replication has run");
    }

    private record Replica(
            Engine engine,
            QueueModel queue,
            List<Measure> measures,
            Run first,
            boolean randomPhase,
            int group,
            int count,
            int threads)
            implements Replicator.Replica<List<Sample>> {
        @Override
        public List<Sample> run(int index) {
            engine.expect((double) first.customers() * count / Math.min(count, threads));
            return engine.replicateAll(
                    queue,
                    measures,
                    IntStream.range(index * group, Math.min(count, (index + 1) * group))
                            .mapToObj(i -> replication(queue, first, i, randomPhase))
                            .toList());
        }
    }

    private double neededFactor(Set<Quantity> optional, double affordable) {
        double factor = 0;
        for (Measure measure : measures) {
            double precision = estimates().precision(measure);
            boolean informed = spent >= settings.maxCustomers() / 100 || precision < 0.5;
            if (optional.contains(measure.quantity())
                    && informed
                    && precision > Math.max(target, HOPELESS) * sqrt(Math.max(1, affordable))) {
                abandoned.add(measure);
            }
            if (!abandoned.contains(measure) && (Double.isFinite(precision) || !system.isDeterministic())) {
                factor = Math.max(factor, precision > 1 ? 16 : pow(precision / target(measure), 2));
            }
        }
        return factor;
    }

    private double target(Measure measure) {
        return measure.quantity().isQuantile() ? Math.max(target, MIN_QUANTILE_PRECISION) : target;
    }

    /** The most that were ever present while the distribution was collected. */
    public int mostPresent() {
        return estimates == null ? 0 : estimates.mostPresent();
    }

    /** Every customer simulated so far, in stages that were replaced too. */
    public long simulated() {
        return spent;
    }

    /** Whether the measure was given up on, or ended far from any useful precision. */
    public boolean sawTooLittleOf(Measure measure) {
        return measures.contains(measure)
                && settings.customers() == null
                && (abandoned.contains(measure) || estimates().precision(measure) > Math.max(target, HOPELESS));
    }

    /** The finding for one of the measures, or for any {@code p(n=)} if the distribution was among them. */
    public Finding finding(Measure measure) {
        return Finding.withoutSimulating(system, measure)
                .orElseGet(() -> estimates()
                        .of(measure)
                        .map(estimate -> resolution.checked(qualified(estimate, measure), measure, settings.alpha()))
                        .orElseGet(() -> Finding.none("the run saw nothing from which to estimate " + measure)));
    }

    private Finding qualified(Estimate estimate, Measure measure) {
        if (system.isDeterministic() && !hasRandomPhase()) {
            return Finding.remark(
                    estimate,
                    Finding.Trust.NO_INTERVAL,
                    "nothing is random and the warm-up is fixed, so this is the value for customers "
                            + (warmup(length) + 1) + " to " + (warmup(length) + length) + ", without an interval");
        }
        Optional<String> fault = estimates().fault();
        if (fault.isPresent()) {
            return Finding.warning(Optional.of(estimate), Finding.Trust.DOUBTFUL, fault.get());
        }
        boolean aimed = settings.customers() == null && measures.contains(measure);
        String why = abandoned.contains(measure) ? "too few seen: stopped" : Stage.whyShort(settings);
        String shortfall = Finding.shortfall(
                estimate, aimed ? estimates().precision(measure) : 0, target(measure), settings.alpha(), why);
        if (!aimed && settings.customers() == null && shortfall.isEmpty()) {
            shortfall = distributionShortfall();
        }
        Finding finding = Finding.of(estimate, queue, measure, shortfall);
        return finding.trust() == Finding.Trust.SOUND && isTooShort()
                ? Finding.warning(
                        Optional.of(estimate),
                        Finding.Trust.DOUBTFUL,
                        "the run is too short for this load, and may be biased."
                                + " Each replication needs a warm-up of about "
                                + Decimals.text(WARMUP_RELAXATIONS * relaxation, 2)
                                + " customers, and " + Decimals.text(MIN_RELAXATIONS * relaxation, 2)
                                + " more; it had " + warmup(length) + " and " + length)
                : finding;
    }

    private String distributionShortfall() {
        if (distributionShortfall == null) {
            distributionShortfall = Finding.shortfall(
                    new Estimate.Certain(1),
                    estimates().precision(Measure.of(Quantity.DISTRIBUTION)),
                    target,
                    settings.alpha(),
                    Stage.whyShort(settings));
        }
        return distributionShortfall;
    }

    /** Too short to mix, or so little warmed up that the bias, about one relaxation, rivals the standard error. */
    private boolean isTooShort() {
        double bias = relaxation * exp(-warmup(length) / relaxation) / (double) length;
        return length < MIN_RELAXATIONS / 4 * relaxation
                || bias > 0.25 * sqrt(relaxation / ((double) length * samples.size()));
    }
}
