package io.queuecheck.sim.variates;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Gamma variates of a shape of 1 or more, by the rejection of Marsaglia and Tsang (2000). Their quick test sends one
 * draw in twelve on to two logarithms. The tighter one here sends on few but those that are rejected, and accepts the
 * same draws.
 */
final class GammaVariates {
    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final double d;
    private final double c;
    private final double scale;

    GammaVariates(UniformRandomProvider random, double shape, double scale) {
        this.random = random;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        d = shape - 1.0 / 3;
        c = 1.0 / 3 / Math.sqrt(d);
        this.scale = scale;
    }

    void fill(double[] out) {
        for (int i = 0; i < out.length; ) {
            double x = normal.sample();
            double y = c * x;
            double v = (1 + y) * (1 + y) * (1 + y);
            if (v > 0) {
                double u = random.nextDouble();
                // The logarithm of u is below u − 1, and the bound on it above −3d·y⁴/(4·min(1, 1 + y)).
                if ((1 - u) * (2 + y - Math.abs(y)) > 1.5 * d * (y * y) * (y * y)
                        || StrictMath.log(u) < 0.5 * x * x + d * (1 - v + StrictMath.log(v))) {
                    out[i++] = scale * d * v;
                }
            }
        }
    }
}
