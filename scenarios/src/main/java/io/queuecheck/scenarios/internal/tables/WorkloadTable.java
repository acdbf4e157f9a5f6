package io.queuecheck.scenarios.internal.tables;

import io.queuecheck.scenarios.internal.cells.Unit;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The Standard Workload Format of job schedulers (Chapin et al., 1999): 18 numbers a job, with −1 for what is unknown.
 */
final class WorkloadTable extends Table {
    private static final List<String> NAMES = List.of(
            "job",
            "submit_time",
            "wait_time",
            "run_time",
            "processors",
            "cpu_time",
            "memory",
            "requested_processors",
            "requested_time",
            "requested_memory",
            "status",
            "user",
            "group",
            "executable",
            "queue",
            "partition",
            "preceding_job",
            "think_time");
    private static final Pattern JOB = Pattern.compile("\\s*\\d+(\\s+-?[\\d.]+){17}\\s*");

    private final Lines lines;

    WorkloadTable(String file, Reader text) {
        super(file);
        lines = new Lines(file, text);
    }

    static boolean matches(List<String> lines) {
        List<String> jobs =
                lines.stream().filter(line -> !isComment(line)).limit(2).toList();
        boolean commented = lines.stream().anyMatch(line -> line.matches("\\s*;.*\\w.*"));
        return jobs.stream().allMatch(line -> JOB.matcher(line).matches() && (commented || line.contains("-1")));
    }

    private static boolean isComment(String line) {
        return line.isBlank() || line.stripLeading().startsWith(";");
    }

    @Override
    @Nullable
    List<String> read() {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!isComment(line)) {
                List<String> cells = SpacedTable.words(line, false);
                cells.replaceAll(
                        cell -> cell.equals("-1") || (cell.startsWith("-1.") && cell.matches("-1\\.0*")) ? "-" : cell);
                return cells.size() == NAMES.size() ? cells : List.of();
            }
        }
        return null;
    }

    @Override
    String placeOfLastRead() {
        return lines.place();
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public Map<String, String> aliases() {
        return Map.of("submit", "submit_time", "wait", "wait_time", "run", "run_time");
    }

    @Override
    public Optional<Unit> unit(int column) {
        return Optional.of(Unit.SECONDS);
    }

    @Override
    public List<String> caveats() {
        return sample(NAMES.indexOf("processors")).stream().distinct().count() > 1
                ? List.of("the jobs use different numbers of processors, and each takes one server here")
                : List.of();
    }

    @Override
    public String format() {
        return "the Standard Workload Format";
    }
}
