package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which rows of a log are replayed, and what is said of the others. */
class LogRowsTest {
    /** A request every second from 14:00 local time, each lasting as many tenths as its number. */
    private static final String ROWS = IntStream.rangeClosed(1, 8)
            .mapToObj(i -> "2024-03-05T14:00:0" + (i - 1) + "+01:00," + i * 100 + "," + (i % 2 == 0 ? "GET" : "PUT")
                    + "," + (i < 3 ? "/health" : "/a b") + "," + (i == 8 ? 503 : 200) + "\n")
            .collect(Collectors.joining("", "time,service_ms,method,path,status\n", ""));

    @TempDir
    private Path folder;

    private Outcome replay(String text, String options) throws IOException {
        return Outcome.typed("solve --log '" + Files.writeString(folder.resolve("log.csv"), text) + "' " + options
                + " --measures mean_sojourn --methods replay --format csv");
    }

    /** Nobody waits, so the mean sojourn tells which rows were kept. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --where path!=/health                               | 0.55
            --where 'status<500 and method=GET'                 | 0.4
            --where status<500 --where method=get               | 0.4
            --where 'path=/health or status>=500 and method=GET' | 0.3666666667
            --where 'path="/a b"'                               | 0.55
            --where path~heal                                   | 0.15
            --where service_ms>0.6s                             | 0.75
            --where time>=2024-03-05T14:00:06                   | 0.75
            --since 2024-03-05T14:00:06                         | 0.75
            --until 2024-03-05T13:00:02Z                        | 0.15
            --since 14:00:02 --until 14:00:04                   | 0.35
            --since 6s                                          | 0.75
            --since 1709643606000                               | 0.75
            """)
    void whereSinceAndUntilKeepTheRowsAskedFor(String options, double mean) throws IOException {
        assertThat(Double.parseDouble(replay(ROWS, options).row().get("value"))).isCloseTo(mean, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --where stauts<500                        | unknown column 'stauts'
            --where status                            | is not one comparison
            --where status<500,method=GET             | is not one comparison
            --where path<b                            | is not a number
            --where method=POST                       | no row meets where
            --since 2025-01-01                        | The log runs from 2024-03-05T14:00 to
            --since soon                              | is not a time
            --service-column service_ms:kg            | After a colon comes a unit
            --service-column 2*                       | names no column
            --service-column 'status*'                | neither a column nor arithmetic
            --service-column path                     | 8 of 8 rows have no usable value
            --service-column 9                        | there is no column 9
            --service-column service_ms --service M   | not both
            --time-column time --gap-column status    | not both
            --start-column time                       | needs an end_column
            --arrival M                               | not both
            --batch 'fixed(size=2)'                   | takes no batch
            """)
    void whatCannotBeMeantIsRefused(String options, String cause) throws IOException {
        replay(ROWS, options).assertRefused(cause);
    }

    @Test
    void theTimeOfARowThatIsLeftOutStillPassesInALogOfGaps() throws IOException {
        // Arrivals at 1 and 4 with services of 4: the second waits 1.
        assertThat(replay("gap,service,keep\n1,4,y\n2,9,n\n1,4,y\n", "--where keep=y")
                        .row()
                        .get("value"))
                .isEqualTo("4.5");
    }

    @Test
    void equalTimesKeepTheirOrderWhenOthersAreSorted() throws IOException {
        // At time 0 the service of 10 goes first, so sojourns are 10, 11 and 1.
        assertThat(replay("t,s\n20,1\n0,10\n0,1\n", "--time-column t --service-column s")
                        .row()
                        .get("value"))
                .startsWith("7.33333");
    }

    @Test
    void rowsWithoutAValueAreCountedInTheResultUntilTheyAreMany() throws IOException {
        Outcome few = replay(ROWS.replace(",100,", ",#DIV/0!,").replace(",800,", ",-1,"), "");
        assertThat(few.row().get("value")).isEqualTo("0.45");
        assertThat(few.row().get("note")).contains("left out 2 rows without a value, of 8", "log.csv:2: '#DIV/0!'");
        replay(ROWS.replaceAll(",[234]00,([GP])", ",NA,$1"), "").assertRefused("log.csv:3: 'NA'", "3 of 8 rows");
        replay(ROWS.replace(",300,", ",3x0,"), "").assertRefused("log.csv:4: '3x0' is not a number");
    }

    @Test
    void aLineThatWasCutOffIsCounted() throws IOException {
        assertThat(replay(MadeUpLog.of(300).csv() + "2025-03-14T09:1", "").err())
                .contains("300 rows", "left out 1 row");
        assertThat(replay("{\"t\":1,\"service\":1}\n{\"t\":2,\"service\":1}\n{\"t\":3,\"serv", "")
                        .err())
                .contains("log.csv:3");
    }

    @Test
    void whereNoColumnIsObviousAllAreListedWithoutControlCharacters() throws IOException {
        Outcome asked = replay("time,a,b\n2024-03-05 14:00,1,\u001b[31mred\n2024-03-05 14:01,2,x\n", "");
        asked.assertRefused("--service-column", "1 time (2024-03-05 14:00), 2 a (1), 3 b (");
        assertThat(asked.err()).doesNotContain("\u001b");
    }

    @Test
    void anAbsurdLoadPointsToTheUnits() throws IOException {
        assertThat(replay(ROWS.replace("service_ms", "service"), "").err())
                .contains("taken as seconds", "Check the units");
        assertThat(replay(ROWS, "--service-column service_ms:us").err()).contains("implausibly low");
        assertThat(replay(ROWS, "").err())
                .contains("8 rows over 7 s, 1 a second; mean service 450 ms", "rho 0.45")
                .doesNotContain("warning");
    }

    @Test
    void startsAndEndsShareOneOrderOfDates() throws IOException {
        // Only the last end shows that the month is first.
        String log = "start,end\n03/11/2024 23:00,03/11/2024 23:30\n03/12/2024 23:45,03/13/2024 00:15\n";
        assertThat(replay(log, "").row().get("value")).isEqualTo("1800");
        replay(log.replace("03/13/2024 00:15", "03/12/2024 23:55"), "").assertRefused("the day or the month first");
    }

    @Test
    void timesOfDayEndAfterMidnightButNeverHideAnotherDay() throws IOException {
        assertThat(replay(
                                "date,in,out\n2024-03-05,23:00:00,23:30:00\n2024-03-05,23:45:00,00:15:00\n",
                                "--time-column date+in --end-column date+out")
                        .row()
                        .get("value"))
                .isEqualTo("1800");
        replay("t,s\n16:00:00,1\n17:00:00,1\n09:00:00,1\n", "--time-column t --service-column s")
                .assertRefused("log.csv:4", "another day");
    }

    @Test
    void theOtherColumnsShowWhatAMarkBetweenThreeDigitsIs() throws IOException {
        String options = "--time-column t --service-column 0.001*n";
        assertThat(replay("t;n\n0,5;2.500\n9,5;500\n", options).row().get("value"))
                .isEqualTo("1.5");
        assertThat(replay("t,n\n0.5,\"2,500\"\n9.5,500\n", options).row().get("value"))
                .isEqualTo("1.5");
        replay("t;n\n0,5;2.500\n9,5;1.500\n", options).assertRefused("ambiguous");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,service,bytes~0,1,70~10,1,70~bytes,service,time~70,3,20~70,3,30",
                "#Fields: time service bytes~0 1 70~10 1 70~#Fields: time bytes port service~20 70 80 3~30 70 80 3",
                "| time | service |~|------|---------|~| 0 | 1 |~| 10 | 3 |",
                "\"time\" \"service\"~\"1\" 0 1~\"2\" 10 3",
                "end_time,duration~1709643606,1~1709643616,3",
                "time,talk_min,wrap_s~0,0.025,0.5~10,0,2"
            })
    void columnsAreFollowedWhereverTheyGo(String lines) throws IOException {
        Outcome outcome =
                replay(lines.replace('~', '\n'), lines.contains("talk") ? "--service-column talk_min+wrap_s" : "");
        assertThat(outcome.row()).containsEntry("value", "2").containsEntry("note", "");
    }

    @Test
    void aWordTooManyNeverShiftsTheColumns() throws IOException {
        Outcome outcome = replay("time name bytes service\n0 a 70 1\n10 b c 70 1\n20 a 70 1\n30 a 70 1\n", "");
        assertThat(outcome.row().get("value")).isEqualTo("1");
        assertThat(outcome.row().get("note")).contains("left out 1 row");
    }

    @Test
    void whatMayHaveBeenMisunderstoodIsSaid() throws IOException {
        assertThat(replay(ROWS, "--service-column 1.2*service_ms").row().get("note"))
                .contains("is in milliseconds");
        assertThat(replay(ROWS, "--service-column service_ms/1000").row().get("note"))
                .isEmpty();
        assertThat(replay(ROWS, "--where status!=5xx").err()).contains("no row has the value");
        String serial = "time,service\n45356.500000,1\n45356.750000,1\n";
        assertThat(replay(serial, "").row().get("note")).contains("spreadsheet's dates");
        assertThat(replay(serial, "--time-column time:d").err()).contains("from 2024-03-05T12:00 to 2024-03-05T18:00");
        replay("time;service_ms\n" + "1;208\n2;1.318\n".repeat(10), "--time-column time")
                .assertRefused("'1.318' is ambiguous");
        replay(ROWS.replace("+01:00", " PST"), "").assertRefused("log.csv:2", "abbreviates its time zone");
    }
}
