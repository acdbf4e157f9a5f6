package io.queuecheck.sim.internal.simd;

import io.queuecheck.model.Exponential;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.internal.cpu.VectorWidth;
import io.queuecheck.sim.internal.recursion.InterleavedState;
import io.queuecheck.sim.internal.recursion.Replication;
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
public final class Locksteps {

    private static final Map<Shape, Optional<LockstepTraining>> BY_SHAPE = new ConcurrentHashMap<>();

    /**
     * What the loop has to keep in registers.
     *
     * @param places the number of waiting places, if the code is for that number alone; else 0
     */
    record Shape(ServerCount servers, WaitingRoom room, int places) {
        enum ServerCount {
            ONE,
            SEVERAL
        }

        enum WaitingRoom {
            UNBOUNDED,
            UP_TO_NINE,
            UP_TO_TWELVE
        }

        static Shape of(QueueModel queue) {
            WaitingRoom bounded =
                    queue.capacity() - queue.servers() <= 9 ? WaitingRoom.UP_TO_NINE : WaitingRoom.UP_TO_TWELVE;
            return new Shape(
                    queue.servers() == 1 ? ServerCount.ONE : ServerCount.SEVERAL,
                    queue.isBounded() ? bounded : WaitingRoom.UNBOUNDED,
                    queue.isBounded() && Narrow.VECTORS ? queue.capacity() - queue.servers() : 0);
        }

        /** A queue of this shape, on which to exercise the code. */
        QueueModel example() {
            int count = servers == ServerCount.ONE ? 1 : 3;
            return QueueModel.of(new Exponential(1), new Exponential(1))
                    .withServers(count)
                    .withCapacity(
                            room == WaitingRoom.UNBOUNDED ? QueueModel.UNBOUNDED : places > 0 ? count + places : 10)
                    .withRho(0.9);
        }
    }

    /** Loaded on first use, since it needs the vector module. */
    private static final class Narrow {
        private static final boolean VECTORS =
                VectorWidth.isNarrow(load(new Shape(Shape.ServerCount.ONE, Shape.WaitingRoom.UNBOUNDED, 0))
                        .width());
    }

    private Locksteps() {}

    /** The lockstep for the queue, unless its state does not fit or the vectors are too narrow to pay. */
    public static Optional<LockstepTraining> of(QueueModel queue) {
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
        return queue.servers() <= InterleavedState.PLACES
                && (queue.isBounded()
                        ? room >= 1 && room <= InterleavedState.PLACES && Replication.admitsSingly(queue)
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
