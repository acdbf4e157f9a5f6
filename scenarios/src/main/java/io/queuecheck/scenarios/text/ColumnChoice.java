package io.queuecheck.scenarios.text;

import io.queuecheck.scenarios.internal.Excerpts;
import java.util.List;
import java.util.function.Consumer;

/** Finds the header of a data file, and in it the column that the user asked for by name or by number. */
final class ColumnChoice {
    private final String name;
    private final int number;

    /** The column is a name; a number, from 1; or empty, if the file has only one. */
    ColumnChoice(String column) {
        name = Words.key(column);
        number = name.matches("[1-9]\\d{0,8}") ? Integer.parseInt(name) : 0;
    }

    /** How much a line looks like the first of the table; 0 if not at all. */
    int score(List<String> cells) {
        boolean hasName = keys(cells).contains(name);
        if (!name.isEmpty() && number == 0) {
            return hasName ? cells.size() : 0;
        }
        if (cells.stream().allMatch(String::isEmpty) || cells.get(0).startsWith("#")) {
            return 0;
        }
        boolean mixed = cells.stream().anyMatch(ColumnChoice::isValue)
                && !cells.stream().allMatch(ColumnChoice::isValue);
        return (name.isEmpty() ? !mixed : cells.size() >= number || hasName) ? cells.size() : 0;
    }

    private static List<String> keys(List<String> cells) {
        return cells.stream().map(Words::key).toList();
    }

    private static boolean isValue(String cell) {
        return Numeral.of(cell).isPresent() || Timestamps.isOne(cell);
    }

    /** The complaint if no line scores, given the likeliest header. */
    String missing(List<String> cells) {
        if (number > 0) {
            return "there is no column " + number + ": the file has " + cells.size();
        }
        if (cells.stream().allMatch(ColumnChoice::isValue)) {
            return "the file has no header. Give the column's number, or add a first line that names the columns";
        }
        return (name.isEmpty()
                        ? "name the column to read, from: "
                        : "unknown column " + BadInput.quote(name) + ". Use one of: ")
                + Excerpts.of(cells);
    }

    /**
     * The index of the column in a sheet that was found by {@link #score}. If its first line is data, the sheet is told
     * so.
     */
    int indexIn(Sheet sheet, Consumer<String> warnings) {
        List<String> first = sheet.header();
        List<String> keys = keys(first);
        if (name.isEmpty() && first.size() > 1) {
            throw new BadInput(sheet.place(), missing(first));
        }
        int named = name.isEmpty() ? -1 : keys.indexOf(name);
        boolean byNumber = name.isEmpty() || (number > 0 && number <= first.size());
        int index = Math.max(0, number - 1);
        if (byNumber && isValue(first.get(index))) {
            if (sheet.hasTitle()) {
                throw new BadInput(
                        sheet.place(), "this row is data, and no line above it is a header with such a column");
            }
            if (named >= 0 && named != index && !first.stream().allMatch(ColumnChoice::isValue)) {
                throw new BadInput(
                        sheet.place(),
                        number + " may be a column's name or its number. Give the file a header of words");
            }
            warnings.accept(sheet.place() + ": the file has no header, so its first row is read as data");
            sheet.treatHeaderAsData();
            return index;
        }
        if (named < 0 || (byNumber && sheet.hasTitle())) {
            return index;
        }
        // A number is a column's name only in the first line. Further down it is some row's value.
        if (number > 0 && sheet.hasTitle()) {
            throw new BadInput(sheet.place(), missing(first));
        }
        if (named != keys.lastIndexOf(name)) {
            throw new BadInput(sheet.place(), "two columns are named " + name);
        }
        return named;
    }
}
