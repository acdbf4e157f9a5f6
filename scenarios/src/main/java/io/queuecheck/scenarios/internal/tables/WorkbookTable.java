package io.queuecheck.scenarios.internal.tables;

import io.queuecheck.model.Decimals;
import io.queuecheck.scenarios.internal.Excerpts;
import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook. Formulas give their stored values, and are never evaluated. */
final class WorkbookTable extends Table {
    private static final int MAX_COLUMNS = 1000;
    private static final double SECONDS_IN_A_DAY = 86_400;

    /** Spreadsheets keep 15 digits. */
    private static final double ROUNDING = 1e-14;

    /** The built-in formats of dates and times, which a workbook names by number alone. */
    private static final Pattern TIME_FORMAT_ID = Pattern.compile("1[4-9]|2[0-2]|2[7-9]|3[0-6]|4[5-7]|5[0-8]");

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^\\]]*]|(?i)general");

    private final Iterator<Row> rows;
    private final LocalDateTime dayZero;
    private final Map<List<String>, Boolean> timeFormats = new HashMap<>();
    private final Deque<Row> ahead = new ArrayDeque<>();
    private final List<String> names;
    private final double rank;
    private int line;

    private WorkbookTable(String file, Iterator<Row> rows, boolean from1904, Set<String> keys) {
        super(file);
        this.rows = rows;
        dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
        while (ahead.size() < Header.MAX_LINES + Header.ROWS && rows.hasNext()) {
            ahead.add(rows.next());
        }
        List<List<String>> head = ahead.stream().map(this::cells).toList();
        Header shaped = Header.byShape(head);
        OptionalInt named = Header.withName(head, keys);
        boolean hasHeader = !head.isEmpty() && (named.isPresent() || shaped.named());
        int at = named.orElse(shaped.line());
        names = hasHeader ? Header.names(head.get(at)) : Collections.nCopies(shaped.width(), "");
        rank = shaped.fit() == 0 ? 0 : head.size() + (named.isPresent() ? 1000 : 0);
        for (int i = 0; i < at + (hasHeader ? 1 : 0); i++) {
            ahead.poll();
        }
    }

    /** Hands over the sheet that has a column of the keys or, failing that, the first long one with values. */
    static void read(String file, Path path, Set<String> keys, Consumer<String> warnings, Consumer<Table> reader)
            throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true))) {
            List<WorkbookTable> sheets = new ArrayList<>();
            for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    String name = file + "[" + Excerpts.of(sheet.getName(), 31) + "]";
                    sheets.add(new WorkbookTable(name, sheet.openStream().iterator(), book.isDate1904(), keys));
                }
            }
            WorkbookTable best = sheets.stream()
                    .max(Comparator.comparingDouble(sheet -> sheet.rank))
                    .orElseThrow(() -> new BadInput(file, "the workbook has no sheet"));
            if (sheets.stream().filter(sheet -> sheet.rank > 0).count() > 1) {
                warnings.accept(best.file() + " was read, and the workbook's other sheets were not");
            }
            reader.accept(best);
        } catch (ExcelReaderException
                | NoSuchElementException
                | IndexOutOfBoundsException
                | DateTimeException
                | NumberFormatException broken) {
            throw new BadInput(file, "the workbook is damaged. Save it again, or as CSV");
        }
    }

    @Override
    @Nullable
    List<String> read() {
        while (!ahead.isEmpty() || rows.hasNext()) {
            Row row = ahead.isEmpty() ? rows.next() : ahead.remove();
            line = row.getRowNum();
            List<String> cells = cells(row);
            if (!Header.isBlank(cells) && !cells.equals(names) && !cells.get(0).startsWith("# ")) {
                return cells;
            }
        }
        return null;
    }

    private List<String> cells(Row row) {
        return IntStream.range(0, Math.min(MAX_COLUMNS, row.getCellCount()))
                .mapToObj(i -> row.getOptionalCell(i).map(this::text).orElse(""))
                .toList();
    }

    private String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Words.clean(Objects.toString(cell.getValue(), ""));
        }
        double value = number.doubleValue();
        // With a fourth decimal, the point cannot be taken for one between thousands.
        String plain = Decimals.text(Decimals.tidy(value));
        return isTime(cell) && value >= 0 && value < 1e6
                ? time(value)
                : plain.matches("\\d+\\.\\d{3}") ? plain + "0" : plain;
    }

    private boolean isTime(Cell cell) {
        return timeFormats.computeIfAbsent(
                List.of(String.valueOf(cell.getDataFormatId()), Objects.toString(cell.getDataFormatString(), "")),
                format -> TIME_FORMAT_ID.matcher(format.get(0)).matches()
                        || LITERALS.matcher(format.get(1)).replaceAll("").matches("(?is).*[ymdhs].*"));
    }

    /** A number of days as a date and time or, if it is too small for a date in a log, as a duration. */
    private String time(double days) {
        double seconds = days * SECONDS_IN_A_DAY;
        BigDecimal exact = IntStream.of(3, 6, 9)
                .mapToObj(places -> BigDecimal.valueOf(seconds).setScale(places, RoundingMode.HALF_EVEN))
                .filter(each -> each.scale() == 9 || Math.abs(each.doubleValue() - seconds) <= ROUNDING * seconds)
                .findFirst()
                .orElseThrow();
        Duration since = Duration.ofSeconds(
                exact.longValue(),
                exact.remainder(BigDecimal.ONE).movePointRight(9).longValue());
        return since.toDays() > 1000
                ? dayZero.plus(since).toString()
                : String.format(
                                Locale.ROOT,
                                "%d:%02d:%02d.%09d",
                                since.toHours(),
                                since.toMinutesPart(),
                                since.toSecondsPart(),
                                since.toNanosPart())
                        .replaceFirst("\\.0+$|(?<=\\.\\d{3})0+$", "");
    }

    @Override
    String placeOfLastRead() {
        return file() + ":" + line;
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public String format() {
        return "a workbook";
    }
}
