package io.queuecheck.sim.internal.recursion;

/**
 * Many servers, as a tournament tree whose nodes hold the loser of their match. The path to replay is known in advance,
 * so unlike in a heap no load waits for a comparison.
 */
final class TournamentServers extends Servers {
    private final int[] leaves;

    TournamentServers(int count) {
        super(count);
        leaves = new int[count];
        // All times are equal, so let the left side win every match.
        for (int node = 0; node < count; node++) {
            int leaf = 2 * node + 1;
            while (leaf < count) {
                leaf *= 2;
            }
            leaves[node] = leaf;
        }
    }

    @Override
    public long replaceEarliest(long time) {
        long[] losers = times;
        int[] places = leaves;
        long best = time;
        int leaf = places[0];
        for (int node = leaf >> 1; node > 0; node >>= 1) {
            long lead = losers[node] - best;
            long beaten = lead >> 63;
            int exchange = (places[node] ^ leaf) & (int) beaten;
            losers[node] -= lead & beaten;
            best += lead & beaten;
            places[node] ^= exchange;
            leaf ^= exchange;
        }
        losers[0] = best;
        places[0] = leaf;
        return best;
    }
}
