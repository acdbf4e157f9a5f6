package io.queuecheck.cluster;

import io.queuecheck.compare.Case;
import io.queuecheck.compare.CaseResult;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.Evaluation;
import io.queuecheck.compare.Runner;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Hands cases to Spark in parcels, a job for each, so that results reach the journal as they come. A case that turns
 * out long comes back, and is evaluated here with its replications spread over the executors. The clock decides only
 * where work is done, and results do not depend on that.
 */
record SparkRunner(JavaSparkContext spark, Catalog catalog, Duration spreadAfter) implements Runner {

    /** The most cases between the oldest unfinished one and the newest started. */
    private static final int WINDOW = 65_536;

    private static final int MAX_PARCEL_SIZE = 4096;
    private static final int MAX_JOBS = 1024;

    @Override
    public void run(Iterator<Numbered> cases, long comparisons, Sink sink) {
        ExecutorService threads = Executors.newCachedThreadPool(job -> {
            Thread thread = new Thread(job, "queuecheck-job");
            thread.setDaemon(true);
            return thread;
        });
        try {
            new Dispatch(cases, comparisons, new ExecutorCompletionService<>(threads)).run(sink);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", interrupted);
        } catch (ExecutionException aborted) {
            String cause =
                    String.valueOf(aborted.getMessage()).lines().findFirst().orElse("");
            throw new IllegalStateException("Spark gave up. With --out, add --resume to continue. " + cause, aborted);
        } finally {
            threads.shutdownNow();
        }
    }

    /** One pass through a study. */
    private final class Dispatch {

        private final Iterator<Numbered> cases;
        private final long comparisons;
        private final CompletionService<Map.Entry<List<Numbered>, Parcel.Receipt>> jobs;
        private final Deque<Numbered> returned = new ArrayDeque<>();
        private final TreeSet<Long> unfinished = new TreeSet<>();
        private long newest;
        private int running;
        private int parcelSize = 1;

        Dispatch(
                Iterator<Numbered> cases,
                long comparisons,
                CompletionService<Map.Entry<List<Numbered>, Parcel.Receipt>> jobs) {
            this.cases = cases;
            this.comparisons = comparisons;
            this.jobs = jobs;
        }

        void run(Sink sink) throws InterruptedException, ExecutionException {
            for (send(); running > 0; send()) {
                Map.Entry<List<Numbered>, Parcel.Receipt> done = jobs.take().get();
                running--;
                receive(done.getKey(), done.getValue(), sink);
            }
        }

        /** Keeps two jobs for each core with Spark, so that no core waits for the driver. */
        private void send() {
            while (running < Math.min(MAX_JOBS, 2 * spark.defaultParallelism())) {
                List<Numbered> next = nextCases();
                if (next.isEmpty()) {
                    return;
                }
                Parcel parcel = new Parcel(
                        next.stream().map(Numbered::study).toList(), catalog.names(), comparisons, spreadAfter);
                // Within the function, which Spark broadcasts, a case may carry measured data of any size.
                submit(
                        next,
                        () -> spark.parallelize(List.of(0), 1)
                                .map(parcel)
                                .collect()
                                .get(0));
            }
        }

        private List<Numbered> nextCases() {
            List<Numbered> next = new ArrayList<>();
            while (next.size() < parcelSize && !returned.isEmpty()) {
                next.add(returned.removeFirst());
            }
            while (next.size() < parcelSize
                    && (unfinished.isEmpty() || newest - unfinished.first() < WINDOW)
                    && cases.hasNext()) {
                Numbered fresh = cases.next();
                newest = fresh.index();
                unfinished.add(newest);
                next.add(fresh);
            }
            return next;
        }

        @SuppressWarnings("FutureReturnValueIgnored") // it comes back through the completion service
        private void submit(List<Numbered> sent, Callable<Parcel.Receipt> job) {
            running++;
            jobs.submit(() -> Map.entry(sent, job.call()));
        }

        private void receive(List<Numbered> sent, Parcel.Receipt receipt, Sink sink) {
            int done = receipt.results().size();
            for (int i = 0; i < done; i++) {
                unfinished.remove(sent.get(i).index());
                sink.accept(sent.get(i), receipt.results().get(i));
            }
            parcelSize = done < sent.size() || receipt.late()
                    ? Math.max(1, done)
                    : Math.min(MAX_PARCEL_SIZE, Math.max(parcelSize, 2 * done));
            if (receipt.nextIsLong()) {
                Numbered lengthy = sent.get(done++);
                submit(List.of(lengthy), () -> new Parcel.Receipt(List.of(spread(lengthy.study())), false, true));
            }
            returned.addAll(sent.subList(done, sent.size()));
        }

        private CaseResult spread(Case study) throws ExecutionException {
            SparkReplicator replicator = new SparkReplicator(spark);
            CaseResult result = Evaluation.of(study, catalog, replicator, comparisons);
            replicator.requireUnbroken();
            return result;
        }
    }
}
