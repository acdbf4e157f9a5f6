package io.queuecheck.scenarios;

import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Kendall's notation: {@code arrival[^batch]/service[/servers[/capacity[/population]]][+patience]}. */
final class Kendall {
    private static final List<Key> ORDER = List.of(Key.ARRIVAL, Key.SERVICE, Key.SERVERS, Key.CAPACITY, Key.POPULATION);

    /** A count, a plus that is not an exponent's, and a law. */
    private static final Pattern WITH_PATIENCE = Pattern.compile("(?s)([^(]+?)\\s*(?<!\\d[eE])\\+\\s*(\\p{L}.*)");

    private Kendall() {}

    static RawScenario read(String text, List<Setting> options) {
        String place = BadInput.quote(text);

        List<String> parts = new ArrayList<>(NamedArguments.split(text, "/", false).stream()
                .map(Words::clean)
                .toList());
        if (options.stream().anyMatch(option -> option.key() == Key.LOG) && text.matches("[^(]*\\.\\p{L}\\w*")) {
            throw new BadInput(
                    place, "--log takes one file. Repeat it, or put a glob in quotes, as in --log 'logs/*.csv'");
        }
        if (parts.size() == ORDER.size() && parts.get(3).isEmpty()) {
            // As in Kleinrock's M/M/1//10.
            parts.set(3, "inf");
        }
        if (parts.size() < 2 || parts.size() > ORDER.size() || parts.contains("")) {
            throw new BadInput(
                    place,
                    "not Kendall notation. Write arrival/service/servers/capacity/population,"
                            + " such as M/D/1 or E2/E5/1/10");
        }
        RawScenario scenario = new RawScenario(place, isReplaced(parts, options) ? "queue" : text);
        for (int i = 2; i < parts.size(); i++) {
            Matcher patient = WITH_PATIENCE.matcher(parts.get(i));
            if (patient.matches()) {
                parts.set(i, patient.group(1));
                scenario.add(new Setting(Key.PATIENCE, List.of(patient.group(2)), place));
            }
        }
        List<String> arrival = NamedArguments.split(parts.get(0), "^", true);
        if (arrival.size() == 2) {
            parts.set(0, arrival.get(0));
            if (Placeholders.isFor(Key.BATCH, arrival.get(1)) && !isGiven(Key.BATCH, options)) {
                throw new BadInput(place, "X stands for any batch size. Name one, such as --batch 'geometric(mean=2)'");
            }
            scenario.add(new Setting(Key.BATCH, List.of(arrival.get(1)), place));
        }
        for (int i = 0; i < parts.size(); i++) {
            Key key = ORDER.get(i);
            String part = parts.get(i);
            if (key == Key.CAPACITY && Placeholders.isFor(key, part) && part.equals(parts.get(i - 1))) {
                // M/M/c/c is a loss system, whatever c is.
                scenario.add(new Setting(Key.WAITING_ROOM, List.of("0"), place));
            } else if (i >= 2 && Placeholders.isFor(key, part) && !isGiven(key, options)) {
                throw new BadInput(place, part + " stands for the " + key + ". Give a number there, or add --" + key);
            } else {
                scenario.add(new Setting(key, BadInput.at(place, () -> values(key, part)), place));
            }
        }
        return scenario;
    }

    private static List<String> values(Key key, String part) {
        List<String> values = Setting.values(key, part, ";");
        if (values.isEmpty()) {
            throw new IllegalArgumentException(BadInput.quote(part) + " gives no " + key);
        }
        return values;
    }

    private static boolean isGiven(Key key, List<Setting> options) {
        return options.stream()
                .anyMatch(option -> option.key() == key || option.key() == RawScenario.otherSpelling(key));
    }

    /** If an option replaces a part that was not a mere G, the notation no longer names the queue. */
    private static boolean isReplaced(List<String> parts, List<Setting> options) {
        return options.stream()
                .mapToInt(option -> ORDER.indexOf(
                        switch (option.key()) {
                            case WAITING_ROOM -> Key.CAPACITY;
                            case LOG -> Key.ARRIVAL;
                            case SERVICE_COLUMN, END_COLUMN -> Key.SERVICE;
                            default -> option.key();
                        }))
                .anyMatch(at -> at >= 0 && at < parts.size() && !parts.get(at).matches("(?i)GI?(\\^.*)?"));
    }
}
