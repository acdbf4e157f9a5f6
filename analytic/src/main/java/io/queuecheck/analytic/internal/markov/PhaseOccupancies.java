package io.queuecheck.analytic.internal.markov;

/**
 * The phase occupancies of a level: how many busy servers are in each service phase (the count-server-for-phase
 * representation). They are numbered so that a server moving on to its next phase always raises the number.
 */
public final class PhaseOccupancies {
    private PhaseOccupancies() {}

    /** How many occupancies there are. A double, as it may be far too many. */
    public static double count(int busy, int phases) {
        double ways = 1;
        for (int i = 1; i <= Math.min(busy, phases - 1) && ways < 1e100; i++) {
            ways = ways * (busy + phases - i) / i;
        }
        return Math.rint(ways);
    }

    /** Crew 0: all in the first phase. */
    public static int[] first(int busy, int phases) {
        int[] occupancy = new int[phases];
        occupancy[0] = busy;
        return occupancy;
    }

    /** Changes the occupancy into the one with the next number, if there is one. */
    public static boolean advance(int[] occupancy) {
        int last = occupancy.length - 1;
        for (int phase = last - 1; phase >= 0; phase--) {
            if (occupancy[phase] > 0) {
                int moved = occupancy[last] + 1;
                occupancy[last] = 0;
                occupancy[phase]--;
                occupancy[phase + 1] = moved;
                return true;
            }
        }
        return false;
    }

    /**
     * The number of the occupancy after one server has left a phase and one has joined another; −1 stands for neither.
     */
    public static int number(int[] occupancy, int left, int joined) {
        int number = 0;
        int later = 0;
        for (int phase = occupancy.length - 1; phase > 0; phase--) {
            later += occupancy[phase] - (phase == left ? 1 : 0) + (phase == joined ? 1 : 0);
            if (later > 0) {
                number += (int) count(later - 1, occupancy.length - phase + 1);
            }
        }
        return number;
    }
}
