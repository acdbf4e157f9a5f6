package io.queuecheck.reports.internal;

import java.util.regex.Pattern;

/** Tells which remarks say the same. */
public final class Remarks {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d])\\d[\\d.]*(e-?\\d+)?");

    private Remarks() {}

    /**
     * A text that is equal for remarks that differ only in their numbers. It groups them for display, and decides
     * nothing.
     */
    public static String kind(String remark) {
        return NUMBER.matcher(remark).replaceAll("0");
    }
}
