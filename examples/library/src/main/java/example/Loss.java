package example;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.Sample;
import io.queuecheck.sim.kernel.Kernel;
import java.util.List;
import java.util.Locale;

/** Prints the loss of E2/E5/1/2, exactly and from one replication. */
public final class Loss {

    private Loss() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        QueueModel queue = QueueModel.of(new Erlang(2, 1), new Erlang(5, 1))
                .withCapacity(2)
                .withRho(0.8);
        Measure loss = Measure.of(Quantity.LOSS);

        double exact = AnalyticMethods.exact().solve(queue).answer(loss).value();
        Sample sample = new Kernel().replicate(queue, List.of(loss), new Run(1, 0, 1000, 10_000_000));
        double simulated = sample.ratio(loss).value();

        System.out.printf(Locale.ROOT, "exact %.5f, simulated %.2f%n", exact, simulated);
    }
}
