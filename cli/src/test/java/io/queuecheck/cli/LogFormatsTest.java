package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One log gives one result, however it is saved. */
class LogFormatsTest {
    private static final MadeUpLog LOG = MadeUpLog.of(2500);
    private static final Instant FIRST = LOG.requests().get(0).time();

    @TempDir
    private Path folder;

    private static void assertRight(Outcome outcome) {
        assertThat(Double.parseDouble(outcome.row().get("value"))).isCloseTo(LOG.meanWait(2), withinPercentage(1e-9));
        assertThat(outcome.row().get("note")).isEmpty();
        assertThat(outcome.err()).contains("2500 rows").doesNotContain("warning");
    }

    private static Outcome replay(Object file, String options) {
        return Outcome.typed("solve --log '" + file + "' " + options
                + " --servers 2 --measures mean_wait --methods replay --format csv");
    }

    private static long since(MadeUpLog.Request request) {
        return Duration.between(FIRST, request.time()).toMillis();
    }

    private static Arguments format(
            String name, String options, String head, Function<MadeUpLog.Request, String> line) {
        return Arguments.of(name, options, LOG.text(head, line));
    }

    private static String access(MadeUpLog.Request each) {
        return "10.0.0.1 - - [" + each.at("dd/MMM/yyyy:HH:mm:ss.SSS Z") + "] \"GET /a?b=c HTTP/1.1\" 200 5";
    }

    static List<Arguments> delimited() {
        long[] last = {0};
        return List.of(
                Arguments.of("csv", "", LOG.csv()),
                format(
                        "tsv",
                        "",
                        "Export\n\nid\tTimestamp\tDuration (ms)",
                        each -> "x y\t" + each.at("yyyy-MM-dd HH:mm:ss.SSS") + "\t" + each.millis()),
                format(
                        "decimal commas",
                        "",
                        "Zeit;service",
                        each -> each.at("dd.MM.yyyy HH:mm:ss,SSS") + ";"
                                + each.seconds().toString().replace('.', ',')),
                format(
                        "no header",
                        "--time-column 1 --service-column 2:ms",
                        "",
                        each -> each.time().toEpochMilli() + "," + each.millis()),
                format(
                        "date and time",
                        "",
                        "date,time,duration",
                        each -> each.at("MM/dd/yyyy,HH:mm:ss.SSS,") + each.millis() + "ms"),
                format(
                        "joined by name",
                        "--time-column d+t --service-column s",
                        "t,s,d",
                        each -> each.at("HHmmss.SSS,") + "0:00:0" + each.seconds() + each.at(",yyyyMMdd")),
                format(
                        "compact",
                        "--service-column took:us",
                        "at,took",
                        each -> each.at("yyyyMMddHHmmssSSS,") + each.millis() * 1000),
                format("start and end", "", "start,end", each -> each.time() + "," + each.end()),
                format(
                        "after a wait",
                        "",
                        "end_time,start_time,arrival_time",
                        each -> each.end().plusSeconds(3) + "," + each.time().plusSeconds(3) + "," + each.time()),
                format(
                        "logged at the end",
                        "--end-column ts --service-column ms:ms",
                        "ts,ms",
                        each -> each.end() + "," + each.millis()),
                format(
                        "own origin",
                        "--time-column t:ms --service-column '0.001*(a+\"b c\")'",
                        "t,a,b c",
                        each -> since(each) + ",1," + (each.millis() - 1)),
                format("gaps", "", "gap_ms,service", each -> {
                    long gap = since(each) - last[0];
                    last[0] += gap;
                    return gap + "," + each.seconds();
                }));
    }

    static List<Arguments> others() {
        return List.of(
                format(
                        "spaces",
                        "",
                        "time   service",
                        each -> each.at("yyyy-MM-dd HH:mm:ss.SSS") + "   " + each.seconds()),
                format(
                        "spaces alone",
                        "--time-column 1 --service-column 2",
                        "# made up",
                        each -> "  " + BigDecimal.valueOf(since(each), 3) + " " + each.seconds()),
                format(
                        "bracketed",
                        "--time-column 1 --service-column 4",
                        "",
                        each -> each.at("'['yyyy-MM-dd HH:mm:ss,SSS']'") + " GET /a " + each.millis() + "ms"),
                format(
                        "w3c",
                        "--service-column time-taken:ms",
                        "#Version: 1.0\n#Fields: date time cs-uri time-taken",
                        each -> each.at("yyyy-MM-dd HH:mm:ss.SSS") + " /a " + each.millis()),
                format(
                        "json lines",
                        "",
                        "",
                        each -> "{\"ts\":" + each.time().toEpochMilli()
                                + "000000,\"http\":{\"tags\":[1,2,3],\"duration_ms\":" + each.millis() + "}}"),
                format(
                        "json paths",
                        "--time-column a.at --service-column b.3",
                        "",
                        each -> "{\"a\":{\"at\":\"" + each.time() + "\"},\"b\":[0,0,0," + each.seconds() + "]}"),
                Arguments.of(
                        "json array",
                        "",
                        LOG.text(
                                        "[",
                                        each -> " {\n  \"time\": \"" + each.time() + "\",\n  \"service\": "
                                                + each.seconds() + "\n },")
                                .replaceFirst(",\n$", "]")),
                format("apache", "--service-column last:us", "", each -> access(each) + " " + each.millis() * 1000),
                format(
                        "nginx",
                        "",
                        "",
                        each -> access(each) + " \"-\" \"Mozilla/5.0 (X11; \\\"Linux\\\")\" " + each.seconds()),
                format(
                        "nginx with labels",
                        "--where 'method=GET and path=/a'",
                        "",
                        each -> access(each) + " \"-\" \"curl\" urt=\"0.1, 0.2\" rt=" + each.seconds()),
                format(
                        "swf",
                        "",
                        "; Version: 2.2\n;",
                        each -> " 1 " + BigDecimal.valueOf(since(each), 3) + " -1 " + each.seconds() + " 1"
                                + " -1".repeat(13)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"delimited", "others"})
    void text(String name, String options, String text) throws IOException {
        assertRight(replay(Files.writeString(folder.resolve("log"), text), options));
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream packed = new GZIPOutputStream(bytes)) {
            packed.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private static MadeUpLog part(int from, int to) {
        return new MadeUpLog(LOG.requests().subList(from, to));
    }

    @Test
    void severalFilesInAnyOrderOfRowsAndColumns() throws IOException {
        Files.write(folder.resolve("a.log.2.gz"), gzip(part(0, 900).csv()));
        Files.writeString(
                folder.resolve("a.log.1"),
                part(900, 2500).text("service_ms;time", each -> each.millis() + ";" + each.time()));
        Files.writeString(folder.resolve("a.log"), "");
        assertRight(replay(folder + "/a.log*", ""));
        assertRight(replay(folder.resolve("a.log.1"), "--log '" + folder.resolve("a.log.2.gz") + "'"));
    }

    @Test
    void aZipOfSeveralFiles() throws IOException {
        Path file = folder.resolve("logs.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("README.txt"));
            zip.write("Two days\nof traffic\n".getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("days/1.csv"));
            zip.write(part(0, 900).csv().getBytes(StandardCharsets.UTF_16));
            zip.putNextEntry(new ZipEntry("days/2.csv.gz"));
            zip.write(gzip(part(900, 2500).csv()));
        }
        assertRight(replay(file, ""));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWorkbookWithItsOwnDates(boolean durationsAsTimes) throws IOException {
        Path file = folder.resolve("log.xlsx");
        try (OutputStream bytes = Files.newOutputStream(file);
                Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Made up");
            Worksheet sheet = book.newWorksheet("Calls");
            sheet.value(0, 0, "Calls in March");
            sheet.value(2, 0, "Arrived");
            sheet.value(2, 1, "Handle time");
            int row = 3;
            for (MadeUpLog.Request each : LOG.requests()) {
                // Day 25,569 is the first of 1970.
                sheet.value(row, 0, 25_569 + each.time().toEpochMilli() / 864e5);
                sheet.style(row, 0).format("yyyy-mm-dd hh:mm:ss").set();
                sheet.value(row, 1, each.millis() / (durationsAsTimes ? 864e5 : 1e3));
                sheet.style(row++, 1)
                        .format(durationsAsTimes ? "[h]:mm:ss" : "0.00 \"s\"")
                        .set();
            }
        }
        assertRight(replay(file, ""));
    }

    @Test
    void standardInputIsReadOnceForAWholeSweep() throws Exception {
        Path packed = Files.write(folder.resolve("log.gz"), gzip(part(0, 900).csv()));
        Files.write(packed, gzip(part(900, 2500).csv()), StandardOpenOption.APPEND);
        Path scenario = Files.writeString(folder.resolve("s.yaml"), """
                log: '-'
                where: [service_ms>0, service_ms>50]
                servers: [2, 3]
                measures: mean_wait
                methods: simulation
                """);
        MadeUpLog longer = new MadeUpLog(
                LOG.requests().stream().filter(each -> each.millis() > 50).toList());
        assertThat(Outcome.of(Outcome.process(List.of(), "run", scenario, "--format", "csv")
                                .redirectInput(packed.toFile()))
                        .rows()
                        .stream()
                        .mapToDouble(row -> Double.parseDouble(row.get("value")))
                        .toArray())
                .containsExactly(
                        new double[] {LOG.meanWait(2), LOG.meanWait(3), longer.meanWait(2), longer.meanWait(3)},
                        within(1e-11));
    }

    /** With {@code -Dqueuecheck.tutorial=write} the file is made afresh. */
    @Test
    void theTutorialsLogIsWhatItsGeneratorMakes() throws IOException {
        Path file = Outcome.ROOT.resolve("scenarios/tutorial/checkout.csv");
        if ("write".equals(System.getProperty("queuecheck.tutorial"))) {
            Files.writeString(file, MadeUpLog.of(10_000).csv());
        }
        assertThat(file).hasContent(MadeUpLog.of(10_000).csv());
    }
}
