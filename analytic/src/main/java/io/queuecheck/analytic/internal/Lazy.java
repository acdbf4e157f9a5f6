package io.queuecheck.analytic.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed when first needed. For use by one thread. */
public final class Lazy<T> {
    private final Supplier<T> source;
    private @Nullable T value;
    private @Nullable BeyondLimit refusal;

    /** The value that the source will give. */
    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    /** The value. A source that has met a limit is not tried again. */
    public T get() {
        if (refusal != null) {
            throw refusal;
        }
        try {
            if (value == null) {
                value = source.get();
            }
            return value;
        } catch (BeyondLimit limit) {
            refusal = limit;
            throw limit;
        }
    }
}
