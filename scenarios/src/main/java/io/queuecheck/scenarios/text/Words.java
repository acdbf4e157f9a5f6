package io.queuecheck.scenarios.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Names as people type them. */
public final class Words {
    private static final int MAX_LISTED = 40;

    private Words() {}

    /** The text without the spaces of any kind around it, and with typographic spaces and dashes made plain. */
    public static String clean(String text) {
        int ascii = 0;
        while (ascii < text.length() && text.charAt(ascii) < 0x80) {
            ascii++;
        }
        if (ascii == text.length()) {
            return text.strip();
        }
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\u2212' || c == '\u2013' || c == '\u2011') {
                plain.append('-');
            } else if (c != '\u200b' && c != '\ufeff') {
                plain.append(Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return plain.toString().strip();
    }

    /** A key in its one spelling: {@code Waiting Room} and {@code waiting-room} are {@code waiting_room}. */
    public static String key(String text) {
        return clean(text).toLowerCase(Locale.ROOT).replaceAll("[\\s-]+", "_");
    }

    /** The complaint about an unknown word, with the nearest known one. */
    public static IllegalArgumentException unknown(String what, String word, Collection<String> known) {
        String start = word.substring(0, Math.min(word.length(), 40));
        ToIntFunction<String> distance = name -> start.length() > 2 && name.startsWith(start)
                ? 1
                : LevenshteinDistance.getDefaultInstance().apply(start, name);
        Optional<String> nearest = known.stream().min(Comparator.comparingInt(distance));
        boolean close = nearest.isPresent() && distance.applyAsInt(nearest.get()) <= Math.max(2, start.length() / 2);
        String hint = known.isEmpty()
                ? ""
                : close
                        ? ". Did you mean " + nearest.orElseThrow() + "?"
                        : known.size() > MAX_LISTED ? "" : ". Use one of: " + String.join(", ", known);
        return new IllegalArgumentException("unknown " + what + " " + BadInput.quote(word) + hint);
    }
}
