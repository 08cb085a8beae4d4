package io.netbound.study.importance;

import io.netbound.analysis.Interval;
import io.netbound.analysis.Status;
import io.netbound.engine.bounds.BoundedEffects;
import io.netbound.engine.exact.ArithmeticCircuit;
import io.netbound.engine.montecarlo.BirnbaumEstimate;
import io.netbound.model.Chance;
import io.netbound.model.Element;
import io.netbound.model.FailureLaw;
import io.netbound.study.Study;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * How much each link, node and shock matters, by Birnbaum's measure and those that follow from it. Nodes that never fail
 * are left out. All exact figures come from one forward and one backward pass, O(size of the circuit).
 *
 * @param samples for {@link Basis#SAMPLES}, how many
 * @param ranking worst Birnbaum first
 */
public record Importance(Basis basis, long samples, List<ElementImportance> ranking) {
    /** Figures that agree this far are tied, and keep the network's order. */
    private static final MathContext TIE = new MathContext(11);

    /** Where the figures come from. All but the first are estimates. */
    public enum Basis {
        EXACT,
        /** From passes that drop unlikely states, or merge the best-tied nodes. Each range is guaranteed. */
        BOUNDS,
        LIKELY_CUTS,
        SAMPLES,

        /** The run stopped before there were any figures. */
        NONE
    }

    /**
     * One element, with Q for the network's unreliability. A ratio to a Q of 0 is infinite, or 1 if nothing changes.
     *
     * @param chance its own
     * @param birnbaum Q when it is down, less Q when it is up
     * @param criticality the share of Q that would go if it never failed
     * @param raw risk achievement worth: Q when it is down, over Q
     * @param rrw risk reduction worth: Q, over Q when it is up
     * @param range of an estimated Birnbaum, its 95% interval or its limits; of no width for an exact one
     */
    public record ElementImportance(
            Element element,
            Chance chance,
            double birnbaum,
            double criticality,
            double raw,
            double rrw,
            Interval range) {
        /** The hours a year that would be saved if it never failed, where the chances are shares of time. */
        public Interval downtime() {
            double hours = chance.down() * FailureLaw.HOURS_PER_YEAR;
            return new Interval(range.lower() * hours, range.upper() * hours, birnbaum * hours);
        }

        static ElementImportance of(
                Element element, Chance chance, ArithmeticCircuit.Effect effect, double risk, Interval range) {
            return new ElementImportance(
                    element,
                    chance,
                    effect.birnbaum(),
                    risk > 0 ? Math.min(1, effect.birnbaum() * chance.down() / risk) : 0,
                    ratio(effect.unreliabilityIfDown(), risk),
                    ratio(risk, effect.unreliabilityIfUp()),
                    range);
        }

        private static double ratio(double larger, double smaller) {
            return larger > smaller ? larger / smaller : 1;
        }
    }

    public Status status() {
        return basis == Basis.EXACT ? Status.EXACT : Status.ESTIMATED;
    }

    /** The widest range, as a share of the largest Birnbaum importance. */
    public double doubt() {
        return ranking.stream()
                        .mapToDouble(entry -> entry.range.upper() - entry.range.lower())
                        .max()
                        .orElse(0)
                / ranking.stream().mapToDouble(ElementImportance::birnbaum).reduce(Double.MIN_NORMAL, Math::max);
    }

    static Importance exact(ArithmeticCircuit.Effects effects, Study study) {
        return of(
                Basis.EXACT,
                0,
                effects,
                effects.ofEvent().stream()
                        .map(effect -> new Interval(effect.birnbaum(), effect.birnbaum(), effect.birnbaum()))
                        .toList(),
                study);
    }

    /** @param effects by event, as the ranges are; one whose Birnbaum is NaN is not known */
    private static Importance of(
            Basis basis, long samples, ArithmeticCircuit.Effects effects, List<Interval> ranges, Study study) {
        List<ElementImportance> entries = new ArrayList<>();
        for (int event : study.owners().events().toArray()) {
            ArithmeticCircuit.Effect effect = effects.ofEvent().get(event);
            if (!isSoundNode(event, study) && !Double.isNaN(effect.birnbaum())) {
                entries.add(ElementImportance.of(
                        study.owners().of(event),
                        study.problem().events()[event],
                        effect,
                        effects.answer().down(),
                        ranges.get(event)));
            }
        }
        IdentityHashMap<ElementImportance, BigDecimal> rounded = new IdentityHashMap<>();
        entries.forEach(entry -> rounded.put(entry, new BigDecimal(entry.birnbaum, TIE)));
        entries.sort(Comparator.<ElementImportance, BigDecimal>comparing(rounded::get)
                .reversed());
        return new Importance(basis, samples, List.copyOf(entries));
    }

    static Importance bounded(BoundedEffects found, Study study) {
        ArithmeticCircuit.Effects effects = ArithmeticCircuit.Effects.of(found.losses());
        return found.isExact() ? exact(effects, study) : of(Basis.BOUNDS, 0, effects, found.ranges(), study);
    }

    static Importance estimated(BirnbaumEstimate found, Study study) {
        double risk = found.answer().down();
        List<ArithmeticCircuit.Effect> effects = new ArrayList<>();
        for (int event = 0; event < study.problem().events().length; event++) {
            Chance chance = study.problem().events()[event];
            double birnbaum = found.birnbaum()[event];
            effects.add(new ArithmeticCircuit.Effect(
                    birnbaum,
                    Math.max(0, risk - birnbaum * chance.down()),
                    Math.min(1, risk + birnbaum * chance.up())));
        }
        return of(
                found.samples() > 0 ? Basis.SAMPLES : Basis.LIKELY_CUTS,
                found.samples(),
                new ArithmeticCircuit.Effects(found.answer(), effects),
                found.ranges(),
                study);
    }

    private static boolean isSoundNode(int event, Study study) {
        return study.owners().of(event).kind() == Element.ElementType.NODE
                && study.problem().events()[event].down() == 0
                && !study.laws().get(event).ages();
    }
}
