package io.queuecheck.scenarios;

import io.queuecheck.model.Measure;
import io.queuecheck.model.Method;
import io.queuecheck.scenarios.text.BadInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A scenario as it was written, before its values are read. */
final class RawScenario {
    final Map<Key, Setting> settings = new LinkedHashMap<>();
    /** The settings that options have replaced. */
    final List<Setting> replaced = new ArrayList<>();

    final List<Method> own = new ArrayList<>();
    /** What is measured if {@code measures} is absent, besides the defaults. */
    final List<Measure> ownMeasures = new ArrayList<>();

    private final Set<Key> fromOptions = EnumSet.noneOf(Key.class);

    final String place;
    final String defaultName;

    RawScenario(String place, String defaultName) {
        this.place = place;
        this.defaultName = defaultName;
    }

    void add(Setting setting) {
        if (!setting.values().isEmpty() && settings.put(setting.key(), setting) != null) {
            throw new BadInput(setting.place(), setting.key() + " is given twice");
        }
    }

    /** An option takes the place of what was written, and of its other spelling. */
    void override(Setting option) {
        Setting other = settings.get(otherSpelling(option.key()));
        if (other != null && other.key() != option.key() && !fromOptions.contains(other.key())) {
            replaced.add(other);
            settings.remove(other.key());
        }
        fromOptions.add(option.key());
        Setting old = settings.put(option.key(), option);
        if (old != null) {
            replaced.add(old);
        }
    }

    /** Whether the key was given as an option. */
    boolean isOption(Key key) {
        return fromOptions.contains(key);
    }

    /** The key that says the same in another way, or else the key itself. */
    static Key otherSpelling(Key key) {
        return key == Key.CAPACITY ? Key.WAITING_ROOM : key == Key.WAITING_ROOM ? Key.CAPACITY : key;
    }

    /** Counts the cases and refuses too many. No value is read, so the refusal is quick. */
    long countCases() {
        long count = 1;
        for (Setting setting : swept()) {
            count *= setting.values().size();
            if (count > Study.MAX_CASES) {
                throw new BadInput(setting.place(), "the sweep has more cases than the limit of " + Study.MAX_CASES);
            }
        }
        return count;
    }

    /** The settings whose values make cases, the one that changes fastest first. */
    List<Setting> swept() {
        List<Setting> swept = new ArrayList<>(settings.values().stream()
                .filter(setting -> setting.key().sweeps())
                .toList());
        Collections.reverse(swept);
        return swept;
    }

    String place(Key... keys) {
        return Arrays.stream(keys)
                .map(settings::get)
                .filter(Objects::nonNull)
                .map(Setting::place)
                .findFirst()
                .orElse(place);
    }
}
