package io.queuecheck.sim.variates;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.model.Admission;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Gamma;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.Run;
import org.junit.jupiter.api.Test;

/** Every stored result rests on these keys. The expected ones are from a separate implementation, in Python. */
class StreamsTest {
    private static final QueueModel MM1 = QueueModel.of(new Exponential(2), new Exponential(1));

    @Test
    void theKeysOfAPlainQueueNeverChange() {
        QueueModel batches = new QueueModel(
                new Erlang(2, 4), new Deterministic(0.5), new BatchSize.Geometric(3), 2, 9, Admission.WHOLE);

        assertThat(Streams.key(1, MM1, 0)).isEqualTo(0x8c97961282ee63fcL);
        assertThat(new Run(7, 63, 0, 1).key(batches)).isEqualTo(0xeee29e149709019bL);
        assertThat(Streams.child(5, 2)).isEqualTo(0x535425853a5c7453L);
    }

    @Test
    void twoSpellingsOfOneQueueShareTheirStreams() {
        assertThat(Streams.key(
                        1,
                        QueueModel.of(new Erlang(1, Math.nextUp(2.0)), new Gamma(1, 1))
                                .withAdmission(Admission.WHOLE),
                        0))
                .isEqualTo(Streams.key(1, MM1, 0));
    }
}
