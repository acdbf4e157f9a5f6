package io.queuecheck.reports.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.queuecheck.compare.CaseKey;
import io.queuecheck.compare.CaseResult;
import io.queuecheck.compare.Row;
import io.queuecheck.compare.Verdict;
import io.queuecheck.compare.estimate.Interval;
import io.queuecheck.model.Kind;
import io.queuecheck.model.NoteType;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A case's result as the journal stores it: a flat JSON array of strings, with the key and then each row. From format 2
 * the array starts with the format's number, the key has its features, and each row has the type of its note. A
 * {@code true} after the number says that times are in seconds.
 */
final class RowCodec {
    private static final JsonFactory JSON = new JsonFactory();

    private RowCodec() {}

    static String encode(CaseResult result) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartArray();
            CaseKey key = result.key();
            json.writeNumber(Journal.FORMAT);
            if (key.inSeconds()) {
                json.writeBoolean(true);
            }
            write(json, key.cells().toArray());
            write(json, key.features());
            for (Row row : result.rows()) {
                Interval interval = row.interval();
                Kind referenceKind = row.referenceKind();
                write(
                        json,
                        row.measure(),
                        row.method(),
                        row.kind().name(),
                        row.value(),
                        interval == null ? null : interval.low(),
                        interval == null ? null : interval.high(),
                        row.reference(),
                        referenceKind == null ? null : referenceKind.name(),
                        row.error(),
                        row.verdict().name(),
                        row.note(),
                        row.noteType().name());
            }
            json.writeEndArray();
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, @Nullable Object... cells) throws IOException {
        for (Object cell : cells) {
            json.writeString(Objects.toString(cell, ""));
        }
    }

    static CaseResult decode(String text) throws IOException {
        Deque<String> cells = new ArrayDeque<>();
        boolean isFormat1 = true;
        boolean inSeconds = false;
        try (JsonParser json = JSON.createParser(text)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                isFormat1 &= token != JsonToken.VALUE_NUMBER_INT;
                inSeconds |= token == JsonToken.VALUE_TRUE;
                if (token == JsonToken.VALUE_STRING) {
                    cells.add(json.getText());
                }
            }
        }
        // Format 1 has the same cells in its key, in spellings that parse alike.
        CaseKey key = CaseKey.parse(
                Stream.generate(cells::remove).limit(CaseKey.COLUMNS.size()).toList(), isFormat1 ? "" : cells.remove());
        List<Row> rows = new ArrayList<>();
        while (!cells.isEmpty()) {
            Row row = new Row(
                    cells.remove(),
                    cells.remove(),
                    Kind.valueOf(cells.remove()),
                    number(cells.remove()),
                    interval(cells.remove(), cells.remove()),
                    number(cells.remove()),
                    kind(cells.remove()),
                    number(cells.remove()),
                    Verdict.valueOf(cells.remove()),
                    cells.remove());
            rows.add(
                    isFormat1
                            ? row
                            : new Row(
                                    row.measure(),
                                    row.method(),
                                    row.kind(),
                                    row.value(),
                                    row.interval(),
                                    row.reference(),
                                    row.referenceKind(),
                                    row.error(),
                                    row.verdict(),
                                    row.note(),
                                    NoteType.valueOf(cells.remove())));
        }
        return new CaseResult(key.withSeconds(inSeconds), rows);
    }

    private static @Nullable Double number(String text) {
        return text.isEmpty() ? null : Double.valueOf(text);
    }

    private static @Nullable Interval interval(String low, String high) {
        return low.isEmpty() ? null : new Interval(Double.parseDouble(low), Double.parseDouble(high));
    }

    private static @Nullable Kind kind(String name) {
        return name.isEmpty() ? null : Kind.valueOf(name);
    }
}
