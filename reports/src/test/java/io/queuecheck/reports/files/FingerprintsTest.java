package io.queuecheck.reports.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.compare.Case;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What decides whether a case may be reused. */
class FingerprintsTest {

    @Test
    void anotherProductVersionHasOtherFingerprints() {
        Case study = Case.of(
                "a",
                QueueModel.of(new Exponential(2), new Exponential(1)),
                List.of(Measure.of(Quantity.LOSS)),
                List.of("all"));
        assertThat(new Fingerprints("1.0", 1).of(study))
                .isEqualTo(new Fingerprints("1.0", 1).of(study))
                .isNotEqualTo(new Fingerprints("1.1", 1).of(study));
    }
}
