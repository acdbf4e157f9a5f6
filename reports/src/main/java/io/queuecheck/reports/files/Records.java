package io.queuecheck.reports.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import io.queuecheck.model.Decimals;
import io.queuecheck.reports.internal.Controls;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** A stream of rows with named columns, as CSV or JSON. A cell is text, a number, or null where it is absent. */
public interface Records {
    /** Writes a row. */
    void add(List<? extends @Nullable Object> cells);

    /** Ends the stream, and leaves the writer open. */
    void finish();

    /** CSV. Text that a spreadsheet would take for a formula gets an apostrophe before it. */
    static Records csv(Writer writer, List<String> columns) {
        Records records = new Records() {
            private final CSVFormat format =
                    CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

            @Override
            public void add(List<? extends @Nullable Object> cells) {
                StringBuilder line = new StringBuilder();
                unchecked(() -> {
                    format.printRecord(
                            line, cells.stream().map(Records::csvCell).toArray());
                    writer.append(line);
                });
            }

            @Override
            public void finish() {
                unchecked(writer::flush);
            }
        };
        records.add(columns);
        return records;
    }

    private static String csvCell(@Nullable Object cell) {
        if (cell instanceof String text) {
            return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
                    ? "'" + Controls.escaped(text)
                    : Controls.escaped(text);
        }
        return cell instanceof Number number ? Decimals.text(number.doubleValue()) : "";
    }

    /** A JSON array with an object on each line. An infinite number is the string "Infinity". */
    static Records json(Writer writer, List<String> columns) {
        try {
            JsonGenerator json = new JsonFactory().createGenerator(writer);
            json.disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM).setCharacterEscapes(new JsonControlEscapes());
            json.setPrettyPrinter(new MinimalPrettyPrinter() {
                private static final long serialVersionUID = 1;

                @Override
                public void writeStartObject(JsonGenerator generator) throws IOException {
                    generator.writeRaw("\n{");
                }
            });
            json.writeStartArray();
            return new Records() {
                @Override
                public void add(List<? extends @Nullable Object> cells) {
                    unchecked(() -> writeObject(json, columns, cells));
                }

                @Override
                public void finish() {
                    unchecked(() -> {
                        json.writeRaw('\n');
                        json.writeEndArray();
                        json.writeRaw('\n');
                        json.flush();
                        writer.flush();
                    });
                }
            };
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void writeObject(JsonGenerator json, List<String> columns, List<? extends @Nullable Object> cells)
            throws IOException {
        json.writeStartObject();
        for (int i = 0; i < columns.size(); i++) {
            Object cell = cells.get(i);
            json.writeFieldName(columns.get(i));
            if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
                json.writeNumber(Decimals.text(number.doubleValue()));
            } else {
                json.writeString(cell == null ? null : cell.toString());
            }
        }
        json.writeEndObject();
        json.flush();
    }

    private static void unchecked(Closeable step) {
        try {
            step.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
