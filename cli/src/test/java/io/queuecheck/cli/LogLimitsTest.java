package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are damaged or too large are refused with the cause. */
class LogLimitsTest {
    private static final List<Arguments> FORMATS = Stream.concat(
                    LogFormatsTest.delimited().stream(), LogFormatsTest.others().stream())
            .toList();

    @TempDir
    private Path folder;

    private Outcome replay(byte[] content) throws IOException {
        return Outcome.of("solve", "--log", Files.write(folder.resolve("log"), content), "--methods", "replay");
    }

    private static byte[] packed(boolean zip, String start, String block, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = zip ? new ZipOutputStream(bytes) : new GZIPOutputStream(bytes)) {
            if (out instanceof ZipOutputStream archive) {
                archive.putNextEntry(new ZipEntry("log.csv"));
            }
            out.write(start.getBytes(StandardCharsets.UTF_8));
            for (int i = 0; i < times; i++) {
                out.write(block.getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anArchiveThatUnpacksWithoutEndIsRefused(boolean zip) throws IOException {
        replay(packed(zip, "{\"time\":1,\"service\":1}\n", " ".repeat(999_999) + "\n", 110))
                .assertRefused("300 times its size");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anArchiveThatIsCutShortIsNotTakenForAShortLog(boolean zip) throws IOException {
        byte[] whole = packed(zip, MadeUpLog.of(3000).csv(), "", 0);
        replay(Arrays.copyOf(whole, whole.length * 2 / 3)).assertRefused("log: the file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"time,service\n1,1\n2,1\n", "time service\n1 1\n2 1\n", "{\"time\":1,\"service\":1}\n", ""})
    void aLineWithoutEndIsRefused(String start) throws IOException {
        replay((start + "7".repeat(2_000_000)).getBytes(StandardCharsets.UTF_8)).assertRefused("longer than the limit");
    }

    @Test
    void aFileThatIsNoLogIsNotQuotedFrom() throws IOException {
        Outcome refused = replay("user secret\nname hunter\nkey private\n".getBytes(StandardCharsets.UTF_8));
        refused.assertRefused("no times or numbers");
        assertThat(refused.err()).doesNotContain("secret", "hunter");
    }

    @Property(tries = 150, seed = "1")
    @Tag("long")
    void damageAnywhereEndsInAResultOrAClearError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Object[] format = FORMATS.get(random.nextInt(FORMATS.size())).get();
        StringBuilder text = new StringBuilder(format[2].toString().substring(0, 1 + random.nextInt(900)));
        for (int i = random.nextInt(6); i > 0; i--) {
            String marks = "\n\r\t ,;:\"'[]{}#-+.e0199";
            text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
        }
        Path file = Files.writeString(Files.createTempFile("damaged", ".log"), text);
        try {
            Outcome outcome = Outcome.typed("solve --log '" + file + "' " + format[1] + " --methods replay");
            assertThat(outcome.code()).as("%s%n%s", text, outcome.err()).isIn(0, 2);
        } finally {
            Files.delete(file);
        }
    }
}
