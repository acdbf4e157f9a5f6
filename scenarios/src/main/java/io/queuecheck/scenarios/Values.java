package io.queuecheck.scenarios;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The values of one key, from several lists. They are not copied, so a {@link Range} takes no memory. */
final class Values extends AbstractList<String> {
    private static final int MAX_VALUES = 1_000_000;

    private final TreeMap<Integer, List<String>> byFirstIndex = new TreeMap<>();
    private int size;

    static void requireFew(double values) {
        if (values > MAX_VALUES) {
            throw new IllegalArgumentException("more values than the limit of " + MAX_VALUES + " for one key");
        }
    }

    void append(List<String> part) {
        byFirstIndex.put(size, part);
        size += part.size();
        requireFew(size);
    }

    @Override
    public String get(int index) {
        Map.Entry<Integer, List<String>> part =
                Objects.requireNonNull(byFirstIndex.floorEntry(Objects.checkIndex(index, size)));
        return part.getValue().get(index - part.getKey());
    }

    @Override
    public int size() {
        return size;
    }
}
