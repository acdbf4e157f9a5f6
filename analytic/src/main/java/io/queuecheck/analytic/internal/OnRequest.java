package io.queuecheck.analytic.internal;

import io.queuecheck.model.Method;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Solution;

/** A formula that is worth reproducing, but that nobody should be offered unasked. */
public record OnRequest(Method method) implements Method {
    @Override
    public MethodInfo info() {
        return method.info();
    }

    @Override
    public Solution prepare(QueueModel queue) {
        return method.prepare(queue);
    }

    @Override
    public boolean isOnRequest() {
        return true;
    }
}
