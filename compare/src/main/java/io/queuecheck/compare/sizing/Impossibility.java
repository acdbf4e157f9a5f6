package io.queuecheck.compare.sizing;

import io.queuecheck.analytic.internal.times.Delays;
import io.queuecheck.compare.Case;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Patience;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.internal.TimeText;
import java.util.Optional;

/** The targets that no size can meet, known without a search. */
final class Impossibility {
    private static final double MIN_BOUND = 1e-300;

    private Impossibility() {}

    /** Why the target cannot be met, if that is so. */
    static Optional<String> of(Question question, Target target) {
        QueueModel queue = question.base().queue();
        Quantity quantity = target.measure().quantity();
        if (question.knob() == Knob.LOAD
                ? target.measure().start() > queue.capacity()
                : question.least(target) > question.knob().most(queue)) {
            return Optional.of("the measure starts with more customers than fit");
        }
        if (question.log().isPresent() && !quantity.isStationary()) {
            return Optional.of("a replay gives no measure that has a start");
        }
        if (!question.isReplayedOnce()
                && target.atMost()
                && target.bound() < MIN_BOUND
                && quantity != Quantity.WAIT_QUANTILE) {
            return Optional.of(
                    "a value below " + Decimals.text(MIN_BOUND) + " cannot be told from 0. Give a larger bound");
        }
        return question.knob() == Knob.CAPACITY ? overload(question, target) : serviceAlone(question, target);
    }

    private static Optional<String> overload(Question question, Target target) {
        QueueModel queue = question.base().queue();
        double floor = 1 - 1 / queue.rho();
        if (target.measure().quantity() == Quantity.LOSS
                && target.atMost()
                && floor > 0
                && !question.isAlwaysStable()
                && !queue.isDeterministic()
                && target.bound() <= floor * (1 + 1e-12)) {
            return Optional.of("at rho " + Decimals.text(queue.rho(), 9)
                    + " the servers cannot keep up, so the loss stays above 1 - 1/rho = " + Decimals.text(floor, 6)
                    + " at any capacity. Add servers, or make them faster");
        }
        return Optional.empty();
    }

    private static Optional<String> serviceAlone(Question question, Target target) {
        Case base = question.base();
        Distribution service = base.queue().service();
        Quantity quantity = target.measure().quantity();
        String however = question.knob() == Knob.LOAD ? ", however light the load" : ", however many servers there are";
        if (quantity == Quantity.MEAN_SOJOURN
                && base.system().feature(Patience.class).isEmpty()
                && (question.log().isEmpty() || !base.queue().isBounded())
                && target.atMost()
                && !target.isMetBy(service.mean() * (alwaysSomeWait(question) ? 1 + 1e-12 : 1))) {
            return Optional.of("the service alone takes " + time(base, service.mean()) + " on average" + however);
        }
        if (quantity.isSojournDistribution() && question.log().isEmpty() && target.atMost() == quantity.isQuantile()) {
            double alone = Delays.ofService(service).answer(target.measure()).value();
            if (!target.isMetBy(alone)) {
                return Optional.of("the service alone gives "
                        + (quantity.isQuantile() ? time(base, alone) : Decimals.text(alone, 6)) + however);
            }
        }
        return Optional.empty();
    }

    /** With Poisson arrivals and room to wait, someone waits at any load. */
    private static boolean alwaysSomeWait(Question question) {
        QueueModel queue = question.base().queue();
        return question.knob() == Knob.LOAD
                && question.base().system().isPlain()
                && queue.arrival().isExponential()
                && queue.capacity() > queue.servers();
    }

    private static String time(Case base, double time) {
        return base.key().inSeconds() ? TimeText.of(time, 6) : Decimals.text(time, 6);
    }
}
