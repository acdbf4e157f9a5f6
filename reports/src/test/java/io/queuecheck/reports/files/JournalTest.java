package io.queuecheck.reports.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuecheck.compare.CaseKey;
import io.queuecheck.compare.CaseResult;
import io.queuecheck.compare.Row;
import io.queuecheck.compare.Verdict;
import io.queuecheck.compare.estimate.Interval;
import io.queuecheck.model.Admission;
import io.queuecheck.model.Kind;
import io.queuecheck.model.QueueModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final CaseResult RESULT = new CaseResult(
            new CaseKey("a \"b\"\nç", "E2", "M", "", 2, QueueModel.UNBOUNDED, Admission.PARTIAL, 0.1 + 0.2),
            List.of(
                    new Row(
                            "loss",
                            "simulation",
                            Kind.SIMULATION,
                            1e-300,
                            new Interval(0, 0.5),
                            Double.POSITIVE_INFINITY,
                            Kind.EXACT,
                            -1.0,
                            Verdict.CONSISTENT,
                            ""),
                    new Row(
                            "loss",
                            "smith",
                            Kind.APPROXIMATION,
                            null,
                            null,
                            null,
                            null,
                            null,
                            Verdict.NOT_APPLICABLE,
                            "needs Poisson arrivals")));

    @TempDir
    private Path folder;

    private byte[] written() throws IOException {
        try (Journal journal = Journal.open(folder)) {
            journal.add(1, "one", RESULT);
            journal.add(0, "zero", RESULT);
        }
        return Files.readAllBytes(folder.resolve(Journal.NAME));
    }

    @Test
    void aResultComesBackWholeAndOnlyForItsFingerprint() throws IOException {
        written();
        try (Journal journal = Journal.open(folder)) {
            assertThat(journal.get(1)).isEqualTo(RESULT);
            assertThat(List.of(journal.has(1, () -> "one"), journal.has(1, () -> "zero"), journal.has(2, () -> "one")))
                    .containsExactly(true, false, false);
        }
    }

    @Test
    void aRecordTornAtAnyByteIsDroppedAndCanBeWrittenAgain() throws IOException {
        byte[] whole = written();
        int firstEnd = whole.length - 2;
        while (whole[firstEnd] != '\n') {
            firstEnd--;
        }
        for (int length = 0; length < whole.length; length++) {
            Files.write(folder.resolve(Journal.NAME), Arrays.copyOf(whole, length));
            try (Journal journal = Journal.open(folder)) {
                assertThat(journal.has(1, () -> "one")).isEqualTo(length > firstEnd);
                assertThat(journal.has(0, () -> "zero")).isFalse();
                journal.add(0, "zero", RESULT);
                assertThat(journal.get(0)).isEqualTo(RESULT);
            }
        }
    }

    @Test
    void aDamagedRecordIsNotReused() throws IOException {
        byte[] bytes = written();
        bytes[bytes.length - 20] ^= 1;
        Files.write(folder.resolve(Journal.NAME), bytes);
        try (Journal journal = Journal.open(folder)) {
            assertThat(List.of(journal.has(1, () -> "one"), journal.has(0, () -> "zero")))
                    .containsExactly(true, false);
        }
    }

    @Test
    void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve(Journal.NAME), "queuecheck journal format 99\nrest");
        assertThatThrownBy(() -> Journal.open(folder)).hasMessageContaining("newer queuecheck");
        assertThat(file).hasContent("queuecheck journal format 99\nrest");
    }

    @Test
    void aFileWithoutALineEndThatIsNoJournalIsLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve(Journal.NAME), "my notes");

        assertThatThrownBy(() -> Journal.open(folder)).hasMessageContaining("not a queuecheck journal");
        assertThat(file).hasContent("my notes");
    }
}
