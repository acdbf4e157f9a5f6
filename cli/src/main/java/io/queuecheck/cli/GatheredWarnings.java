package io.queuecheck.cli;

import io.queuecheck.compare.CaseKey;
import io.queuecheck.reports.internal.Remarks;
import java.util.LinkedHashMap;
import java.util.Map;

/** The warnings of a run's results. Those that differ only in their case and their numbers become one line. */
final class GatheredWarnings {
    /** More kinds than the terminal shows. */
    private static final int MAX_KINDS = 100;

    private final Map<String, Repeats> kinds = new LinkedHashMap<>();

    private static final class Repeats {
        private final String first;
        private CaseKey lastCase;
        private long more;

        Repeats(CaseKey key, String warning) {
            first = key + ": " + warning;
            lastCase = key;
        }
    }

    void add(CaseKey key, String warning) {
        String kind = Remarks.kind(warning);
        Repeats repeats = kinds.get(kind);
        if (repeats == null && kinds.size() < MAX_KINDS) {
            kinds.put(kind, new Repeats(key, warning));
        } else if (repeats != null && !repeats.lastCase.equals(key)) {
            repeats.lastCase = key;
            repeats.more++;
        }
    }

    /** Says them, and forgets them. */
    void sayTo(Terminal terminal) {
        kinds.values()
                .forEach(repeats -> terminal.warn(repeats.first
                        + (repeats.more == 0
                                ? ""
                                : " (and likewise in " + repeats.more
                                        + (repeats.more == 1 ? " more case)" : " more cases)"))));
        kinds.clear();
    }
}
