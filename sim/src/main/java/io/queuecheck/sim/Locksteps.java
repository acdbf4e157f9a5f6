package io.queuecheck.sim;

import io.queuecheck.model.QueueModel;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The vector lockstep for each shape of queue. The JIT keeps vectors in registers only in a loop without branches, and
 * with one it allocates them and is ten times slower. So the one class is loaded once for each shape, with the shape as
 * a constant.
 */
final class Locksteps {

    private static final Map<Shape, Optional<LockstepTraining>> BY_SHAPE = new ConcurrentHashMap<>();

    /** Whether a queue has a capacity, several servers, and over nine waiting places. */
    record Shape(boolean bounded, boolean several, boolean roomy) {
        static Shape of(QueueModel queue) {
            return new Shape(
                    queue.isBounded(),
                    queue.servers() > 1,
                    queue.isBounded() && queue.capacity() - queue.servers() > 9);
        }
    }

    private Locksteps() {}

    /** The lockstep for the queue, unless its state does not fit or the vectors are too narrow to pay. */
    static Optional<LockstepTraining> of(QueueModel queue) {
        return covers(queue)
                ? BY_SHAPE.computeIfAbsent(
                        Shape.of(queue),
                        shape -> Optional.of(load(shape))
                                .filter(lockstep -> lockstep.width() >= 4)
                                .map(lockstep -> new LockstepTraining(lockstep, shape)))
                : Optional.empty();
    }

    /** One unbounded server is left out, since its own recursion is as fast. */
    private static boolean covers(QueueModel queue) {
        int room = queue.capacity() - queue.servers();
        return queue.servers() <= Lockstep.PLACES
                && (queue.isBounded()
                        ? room >= 1 && room <= Lockstep.PLACES && !BatchStation.decidesByBatch(queue)
                        : queue.servers() > 1);
    }

    private static Lockstep load(Shape shape) {
        try (InputStream code = Locksteps.class.getResourceAsStream("VectorLockstep.class")) {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(Objects.requireNonNull(code).readAllBytes(), shape, true)
                    .lookupClass()
                    .asSubclass(Lockstep.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException | LinkageError missing) {
            throw new IllegalStateException("vector lanes need --add-modules jdk.incubator.vector", missing);
        }
    }

    /** For a copy of the class to ask which shape it was loaded for. */
    static Shape shape(MethodHandles.Lookup copy) {
        try {
            return MethodHandles.classData(copy, "_", Shape.class);
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
