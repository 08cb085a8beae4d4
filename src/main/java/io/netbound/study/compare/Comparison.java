package io.netbound.study.compare;

import io.netbound.analysis.Result;
import io.netbound.engine.problem.FailureLaws;
import io.netbound.study.Budget;
import io.netbound.study.Study;
import io.netbound.study.Topic;
import io.netbound.study.inquiry.Headline;
import io.netbound.study.inquiry.Inquiry;
import io.netbound.study.services.ServicesFinding;
import io.netbound.study.supply.CustomersFinding;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A variant against its baseline: the differences, both answers, and each customer and service on both sides.
 *
 * @param trend of the answer
 * @param customers the nodes with a load, where there are sources
 */
public record Comparison(
        AnalyzedVariant before,
        AnalyzedVariant after,
        NetworkDiff diff,
        Trend trend,
        List<StandingChange> customers,
        List<StandingChange> services) {

    /** What is known of one side. */
    public record AnalyzedVariant(
            Variant variant, Headline headline, Map<String, Standing> customers, Map<String, Standing> services) {
        /** Its answer, customers and services share the time limit. */
        public static AnalyzedVariant of(String name, Inquiry inquiry, Budget budget) {
            Study study = inquiry.study();
            boolean hasServices = inquiry.topics().contains(Topic.SERVICES);
            // Where nothing is repaired, the customers' figures are those of the answer, and need next to no time.
            boolean countsOutages = inquiry.topics().contains(Topic.CUSTOMERS) && study.isRepaired();
            int parts = 1 + (countsOutages ? 1 : 0) + (hasServices ? 1 : 0);
            // A verdict would stop each side while its bounds are still too wide to compare.
            Headline headline =
                    inquiry.headline(budget.part(1.0 / parts).with(options -> options.withStopAtVerdict(false)));
            Map<String, Standing> customers = new LinkedHashMap<>();
            if (inquiry.topics().contains(Topic.CUSTOMERS)) {
                study.atHand(new CustomersFinding(), budget.part(hasServices ? 0.5 : 1)).stream()
                        .filter(customer -> customer.node().weight() > 0)
                        .forEach(customer -> customers.put(
                                customer.node().id(),
                                new Standing(
                                        customer.status(),
                                        customer.unsupplied(),
                                        customer.node().weight(),
                                        null)));
            }
            Map<String, Standing> services = new LinkedHashMap<>();
            if (hasServices) {
                study.atHand(new ServicesFinding(), budget.with(options -> options.withStopAtVerdict(false)))
                        .result()
                        .services()
                        .forEach(one -> services.put(
                                one.service().id(),
                                new Standing(
                                        one.status(),
                                        one.unreliability(),
                                        one.service().weight(),
                                        one.verdict())));
            }
            return new AnalyzedVariant(
                    new Variant(name, study.network(), study.question()), headline, customers, services);
        }

        public Result answer() {
            return headline.result();
        }

        public Standing standing() {
            return new Standing(answer().status(), answer().unreliability(), 1, answer().verdict());
        }
    }

    public static Comparison of(AnalyzedVariant before, AnalyzedVariant after) {
        return of(before, after, NetworkDiff.between(before.variant, after.variant));
    }

    /** With the differences found beforehand, so that their time counts against a limit. */
    public static Comparison of(AnalyzedVariant before, AnalyzedVariant after, NetworkDiff diff) {
        boolean sameTime = Objects.equals(
                before.variant.question().missionTime(),
                after.variant.question().missionTime());
        return new Comparison(
                before,
                after,
                diff,
                before.variant.asksTheSameAs(after.variant)
                        ? Trend.of(before.standing(), after.standing())
                        : Trend.INCOMPARABLE,
                StandingChange.match(before.customers, after.customers, sameTime),
                StandingChange.match(before.services, after.services, sameTime));
    }

    /** The answer's own change. */
    public StandingChange overall() {
        return new StandingChange("", before.standing(), after.standing(), trend);
    }

    /** Whether the chances on both sides are shares of time, so that hours a year have a meaning. */
    public boolean isRepaired() {
        return FailureLaws.isAvailability(before.variant.network())
                && FailureLaws.isAvailability(after.variant.network());
    }
}
