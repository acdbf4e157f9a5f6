package io.queuecheck.reports.internal;

import java.util.Locale;

/** Characters that could steer a terminal or reorder the text around them. They are shown as Java writes them. */
public final class Controls {
    private Controls() {}

    /** Whether it is a control character, or one that overrides the direction of writing. */
    public static boolean isControl(int c) {
        return Character.isISOControl(c) || (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }

    /** A backslash, u, and four hexadecimal digits. */
    public static String escape(int c) {
        return String.format(Locale.ROOT, "\\u%04x", c);
    }

    /** The text with each such character escaped, except tabs and line ends. */
    public static String escaped(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c) && c != '\t' && c != '\n' && !text.startsWith("\r\n", i)) {
                shown.append(escape(c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }
}
