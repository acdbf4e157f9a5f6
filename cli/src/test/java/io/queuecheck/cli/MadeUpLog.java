package io.queuecheck.cli;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A bursty log in whole milliseconds. Arrivals are Poisson at 20 a second, and at 150 in bursts of mean 2 s that come
 * about every 25 s. Services are lognormal, of mean 0.06 s and scv 1. The tutorial's log is this one.
 */
record MadeUpLog(List<Request> requests) {
    private static final Instant START = Instant.parse("2025-03-14T09:00:00Z");

    record Request(Instant time, int millis) {
        BigDecimal seconds() {
            return BigDecimal.valueOf(millis, 3);
        }

        Instant end() {
            return time.plusMillis(millis);
        }

        String at(String pattern) {
            return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)
                    .withZone(ZoneOffset.UTC)
                    .format(time);
        }
    }

    /** Its variates are made from {@code nextDouble}, whose sequence Java lays down. */
    static MadeUpLog of(int size) {
        Random random = new Random(1);
        DoubleSupplier exponential = () -> -StrictMath.log(1 - random.nextDouble());
        List<Request> requests = new ArrayList<>();
        boolean burst = false;
        for (double now = 0; requests.size() < size; ) {
            double rate = burst ? 150 : 20;
            double switching = burst ? 1 / 2.0 : 1 / 25.0;
            now += exponential.getAsDouble() / (rate + switching);
            if (random.nextDouble() * (rate + switching) < switching) {
                burst = !burst;
            } else {
                double normal = sqrt(2 * exponential.getAsDouble()) * StrictMath.cos(2 * Math.PI * random.nextDouble());
                double millis = 60 / sqrt(2) * exp(sqrt(log(2)) * normal);
                requests.add(new Request(START.plusMillis((long) (1000 * now)), (int) Math.ceil(millis)));
            }
        }
        return new MadeUpLog(requests);
    }

    /** The text of a file with a line for each request. */
    String text(String head, Function<Request, String> line) {
        return requests.stream().map(line).collect(Collectors.joining("\n", head.isEmpty() ? "" : head + "\n", "\n"));
    }

    String csv() {
        return text("time,service_ms", each -> each.at("yyyy-MM-dd'T'HH:mm:ss.SSS'Z'") + "," + each.millis());
    }

    /** The wait of each request in milliseconds, or −1 if it is refused, by the definition of the queue. */
    long[] waits(int servers, int capacity) {
        PriorityQueue<Long> free = new PriorityQueue<>(Collections.nCopies(servers, 0L));
        PriorityQueue<Long> present = new PriorityQueue<>();
        return requests.stream()
                .mapToLong(each -> {
                    long now = each.time().toEpochMilli();
                    present.removeIf(end -> end <= now);
                    if (present.size() == capacity) {
                        return -1;
                    }
                    long start = Math.max(now, free.remove());
                    free.add(start + each.millis());
                    present.add(start + each.millis());
                    return start - now;
                })
                .toArray();
    }

    /** The mean wait in seconds, without a capacity. */
    double meanWait(int servers) {
        return Arrays.stream(waits(servers, Integer.MAX_VALUE)).average().orElseThrow() / 1000;
    }
}
