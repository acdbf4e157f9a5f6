package io.queuecheck.analytic.internal.mapfit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a search varies. The numbers are steps on logarithmic scales, and all of them at 0 take the log as it stands.
 *
 * @param levels the levels of the {@link RateTree}, from the longest blocks to the shortest
 * @param stages a class of the first level lasts 2^stages geometric stages, which makes its length more regular
 * @param persistence the mean run of gaps from one branch of a leaf's law, in half octaves
 * @param smoothing by how many half octaves each leaf's scv is lowered
 */
record Shape(List<Level> levels, int stages, int persistence, int smoothing) {
    /** Independent gaps. */
    static final Shape FLAT = new Shape(List.of(), 0, 0, 0);

    /** The levels and the doublings of the stages together. Each doubles the number of states. */
    static final int MAX_DOUBLINGS = 4;

    private static final int MAX_STEPS = 12;

    /**
     * One level.
     *
     * @param speed how many half octaves faster than in the log its classes change
     * @param contrast by how many eighths of an octave the logarithm of the ratio of their rates is raised
     */
    record Level(RateTree.Split split, int speed, int contrast) {
        Level(int scale, boolean byRate) {
            this(new RateTree.Split(scale, byRate), 0, 0);
        }

        private List<Level> neighbours(int change) {
            return List.of(
                    new Level(split, speed + change, contrast),
                    new Level(split, speed, contrast + change),
                    // More contrast lengthens the waits at all loads, and more speed shortens those at heavy ones.
                    new Level(split, speed + change, contrast + change),
                    new Level(new RateTree.Split(split.scale() + change, split.byRate()), speed, contrast),
                    new Level(new RateTree.Split(split.scale(), !split.byRate()), speed, contrast));
        }
    }

    Shape {
        levels = levels.stream()
                .sorted(Comparator.comparingInt(level -> -level.split.scale()))
                .toList();
    }

    List<RateTree.Split> splits() {
        return levels.stream().map(Level::split).toList();
    }

    /** How far this is from the log as it stands. */
    double strain() {
        return levels.stream()
                        .mapToDouble(level -> level.speed * level.speed + level.contrast * level.contrast)
                        .sum()
                + 4.0 * smoothing * smoothing;
    }

    /** This shape with one more level, and fewer stages if need be. */
    Shape with(Level added) {
        return new Shape(
                Stream.concat(levels.stream(), Stream.of(added)).toList(),
                Math.min(stages, MAX_DOUBLINGS - levels.size() - 1),
                persistence,
                smoothing);
    }

    /** The shapes that differ in one respect, by so many steps either way. */
    List<Shape> neighbours(int step, GapBlocks blocks) {
        List<Shape> near = new ArrayList<>();
        for (int change : new int[] {step, -step}) {
            for (int i = 0; i < levels.size(); i++) {
                for (Level level : levels.get(i).neighbours(change)) {
                    near.add(new Shape(replacing(i, level), stages, persistence, smoothing));
                }
            }
            if (!levels.isEmpty()) {
                // Regular lengths shorten all waits, which slower changes make up for.
                Level first = levels.get(0);
                near.add(new Shape(levels, stages + change, persistence, smoothing));
                near.add(new Shape(
                        replacing(0, new Level(first.split, first.speed - change, first.contrast)),
                        stages + change,
                        persistence,
                        smoothing));
            }
            near.add(new Shape(levels, stages, persistence + change, smoothing));
            near.add(new Shape(levels, stages, persistence, smoothing + change));
        }
        return near.stream().filter(shape -> shape.isWithin(blocks)).distinct().toList();
    }

    private List<Level> replacing(int index, Level level) {
        List<Level> changed = new ArrayList<>(levels);
        changed.set(index, level);
        return changed;
    }

    private boolean isWithin(GapBlocks blocks) {
        return IntStream.of(stages, persistence, smoothing).allMatch(steps -> steps >= 0 && steps <= MAX_STEPS)
                && stages + levels.size() <= MAX_DOUBLINGS
                && levels.stream()
                        .allMatch(level -> Math.max(Math.abs(level.speed), Math.abs(level.contrast)) <= MAX_STEPS
                                && level.split.scale() >= blocks.finest()
                                && level.split.scale() <= blocks.coarsest());
    }
}
