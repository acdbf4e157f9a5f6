package io.queuecheck.sim.variates;

import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Decides when one piece of vector code takes over from its plain twin. Vector code is very slow until it is compiled,
 * and compiling it takes a core for a while. So it is exercised on a background thread, only when there is work enough
 * to repay that, and takes over once it has been seen to win. While it is in use it must win again every second, since
 * the JIT may discard or redo its work. Both give the same bits, so this decides only the speed.
 */
public final class Training {
    /** Any sooner, and the compiler would take up the vector code before the plain code that is running. */
    private static final long MIN_BLOCKS = 20_000;

    /** Ten to twenty seconds of work. After so much, training costs a small share even if nothing follows. */
    private static final long ENOUGH_BLOCKS = 8_000_000;

    /** On each thread: about where training begins to pay with every core busy. */
    private static final double LONG_RUN_CUSTOMERS = 5e8;

    /** With a core to spare training costs the run nothing, and it need only last until the code is compiled. */
    private static final double SHORT_RUN_CUSTOMERS = 1e8;

    private static final long MAX_NANOS = 20_000_000_000L;
    private static final long NANOS_BETWEEN_CONTESTS = 1_000_000_000L;
    private static final long NANOS_BETWEEN_ROUNDS = 5_000_000;

    private static volatile boolean longRunAhead;

    private final Supplier<BooleanSupplier> contest;
    private final AtomicLong blocks = new AtomicLong();

    /** Set during a contest, and for good once the vector code has been given up on. */
    private final AtomicBoolean closed = new AtomicBoolean();

    private volatile boolean won;
    private volatile long lastWin;

    /** The contest is made on the background thread. Each round exercises the vector code, and says whether it won. */
    public Training(Supplier<BooleanSupplier> contest) {
        this.contest = contest;
    }

    /** Tells all training that each thread is about to simulate so many customers. */
    public static void expect(double customers) {
        boolean spareCore = ForkJoinTask.inForkJoinPool()
                && ForkJoinTask.getPool().getParallelism()
                        < Runtime.getRuntime().availableProcessors();
        if (customers >= (spareCore ? SHORT_RUN_CUSTOMERS : LONG_RUN_CUSTOMERS)) {
            longRunAhead = true;
        }
    }

    /** Whether the vector code is to be used. */
    public boolean hasWon() {
        return won;
    }

    /** Counts blocks that either twin has done, and starts a contest if one is due. */
    public void count(int done) {
        boolean due = won
                ? System.nanoTime() - lastWin > NANOS_BETWEEN_CONTESTS
                : blocks.addAndGet(done) >= (longRunAhead ? MIN_BLOCKS : ENOUGH_BLOCKS);
        if (due && closed.compareAndSet(false, true)) {
            Thread trainer = new Thread(this::train, "vector-training");
            trainer.setDaemon(true);
            trainer.start();
        }
    }

    private void train() {
        BooleanSupplier round = contest.get();
        long start = System.nanoTime();
        while (System.nanoTime() - start < MAX_NANOS) {
            if (isWon(round)) {
                lastWin = System.nanoTime();
                won = true;
                closed.set(false);
                return;
            }
            won = false;
            LockSupport.parkNanos(NANOS_BETWEEN_ROUNDS);
        }
    }

    /** One round at a time in the whole process, so that the trainers leave the compiler its share of the cores. */
    private static synchronized boolean isWon(BooleanSupplier round) {
        return round.getAsBoolean();
    }
}
