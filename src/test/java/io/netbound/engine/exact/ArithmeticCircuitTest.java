package io.netbound.engine.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.netbound.analysis.Measure;
import io.netbound.analysis.Options;
import io.netbound.engine.exact.pernode.ReachEffects;
import io.netbound.engine.measure.Measures;
import io.netbound.engine.measure.ProblemCompiler;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.run.Run;
import io.netbound.model.Chance;
import io.netbound.testing.EngineChecks;
import io.netbound.testing.Enumeration;
import io.netbound.testing.RandomProblems;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class ArithmeticCircuitTest {
    private static final Chance[] EXTREMES = {
        Chance.FAILED,
        Chance.FAILED,
        Chance.PERFECT,
        new Chance(1e-6, 1 - 1e-6),
        new Chance(1e-25, 1),
        new Chance(1e-200, 1)
    };

    @Property(tries = 150, seed = "1")
    void effectsThroughTheReductionsMatchEnumeration(@ForAll long seed) {
        assertEffects(RandomProblems.plain(new Random(seed), 7, 10));
    }

    @Property(tries = 250, seed = "2")
    void effectsForEveryMeasureMatchEnumeration(@ForAll long seed) {
        assertEffects(RandomProblems.any(seed));
    }

    @Property(tries = 400, seed = "5")
    void theBackwardPassMatchesEnumerationWhileItDropsStates(@ForAll long seed) {
        Random random = new Random(seed);
        Problem reach = RandomProblems.of(new Measure.Reach(), seed);
        Chance[] events = reach.events().clone();
        for (int link = 0; link < reach.linkCount() && seed % 2 == 0; link++) {
            events[link] = random.nextInt(4) == 0 ? EXTREMES[random.nextInt(4)] : Chance.ofUnreliability(1e-4);
        }
        int source = reach.terminals()[0];
        Problem problem = random.nextInt(3) > 0
                ? reach.withEvents(events)
                : reach.withEvents(events).asking(Measures.connectivity(), source, (source + 1) % reach.nodeCount());
        Optional<ArithmeticCircuit.Effects> found = Optional.of(problem)
                .filter(ReachEffects::appliesTo)
                .flatMap(asked -> ReachEffects.find(asked, EngineChecks.cramped(Options.defaults(), 1)))
                .filter(ReachEffects.Losses::isExact)
                .map(ArithmeticCircuit.Effects::of);
        Statistics.label("found")
                .collect(found.isPresent())
                .coverage(checker -> checker.check(true).percentage(share -> share > 60));
        found.ifPresent(effects -> {
            assertNear(effects.answer().down(), Enumeration.solve(problem).down());
            double largest = effects.ofEvent().stream()
                    .mapToDouble(ArithmeticCircuit.Effect::birnbaum)
                    .max()
                    .orElseThrow();
            for (int event = 0; event < events.length; event++) {
                if (event < problem.linkCount() || event >= problem.shockEvent(0) || events[event].down() > 0) {
                    assertThat(effects.ofEvent().get(event).birnbaum())
                            .isCloseTo(
                                    critical(problem, event),
                                    within(1e-9 * largest
                                            + 1e-13 * effects.answer().down()));
                    assertThat(effects.ofEvent().get(event).unreliabilityIfUp())
                            .isCloseTo(
                                    Enumeration.solve(with(problem, event, Chance.PERFECT))
                                            .down(),
                                    within(1e-9
                                            * Math.max(largest, effects.answer().down())));
                }
            }
        });
    }

    @Property(tries = 300, seed = "3")
    void answersForOtherChances(@ForAll long seed) {
        Problem problem = RandomProblems.any(seed);
        Run run = EngineChecks.run(Options.defaults());
        Chance[] events = problem.events().clone();
        Random random = new Random(seed);
        for (int link = 0; link < problem.linkCount(); link++) {
            events[link] = Chance.ofUnreliability(Math.pow(10, -9 * random.nextDouble()));
        }
        assertNear(
                new ArithmeticCircuit(problem, run).evaluate(events, run).down(),
                Enumeration.solve(problem.withEvents(events)).down());
    }

    @Example
    void keepsTheDigitsOfWhatIsLeftWithoutTheOneWeakLink() {
        Problem weakBridge = ProblemCompiler.plain(
                new int[] {0, 1, 1},
                new int[] {1, 2, 2},
                DoubleStream.of(1e-3, 1e-18, 3e-18, 0, 0, 0)
                        .mapToObj(Chance::ofUnreliability)
                        .toArray(Chance[]::new),
                new int[] {0, 2});
        Run run = EngineChecks.run(Options.defaults());
        ArithmeticCircuit.Effects effects = new ArithmeticCircuit(weakBridge, run).effects(weakBridge.events(), run);
        assertThat(effects.ofEvent().get(0).unreliabilityIfUp()).isCloseTo(3e-36, within(1e-45));
    }

    @Example
    void aDeadLinkBesideATerminalKeepsItsImportance() {
        Problem problem = ProblemCompiler.plain(
                new int[] {0, 1, 2, 3, 4, 3, 4},
                new int[] {1, 2, 3, 4, 0, 0, 1},
                DoubleStream.of(0.1, 0.1, 1, 0.1, 0.1, 0.1, 0.1, 0, 0, 0, 0, 0)
                        .mapToObj(Chance::ofUnreliability)
                        .toArray(Chance[]::new),
                new int[] {4, 2});
        Run run = EngineChecks.run(Options.defaults());
        assertThat(new ArithmeticCircuit(problem, run)
                        .effects(problem.events(), run)
                        .ofEvent()
                        .get(2)
                        .birnbaum())
                .isCloseTo(0.108387, within(1e-12));
    }

    @Property(tries = 500, seed = "4")
    void effectsHoldWhenEventsAreCertainOrNearlySo(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = random.nextInt(3) == 0 ? RandomProblems.any(seed) : RandomProblems.plain(random, 7, 9);
        Chance[] events = problem.events().clone();
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            int event = random.nextInt(random.nextBoolean() ? problem.linkCount() : events.length);
            events[event] = EXTREMES[random.nextInt(EXTREMES.length)];
        }
        Problem extreme = problem.withEvents(events);
        assertEffects(extreme);
        Chance[] other = events.clone();
        Arrays.setAll(other, event -> events[event].down() > 0 ? new Chance(0.5, 0.5) : events[event]);
        assertEffects(extreme, problem.withEvents(other));
    }

    private static void assertEffects(Problem problem) {
        assertEffects(problem, problem);
    }

    private static void assertEffects(Problem problem, Problem compiled) {
        Run run = EngineChecks.run(Options.defaults());
        ArithmeticCircuit.Effects effects = new ArithmeticCircuit(compiled, run).effects(problem.events(), run);
        assertNear(effects.answer().down(), Enumeration.solve(problem).down());
        for (int event = 0; event < problem.events().length; event++) {
            if (event < problem.linkCount() || event >= problem.shockEvent(0) || problem.events()[event].down() > 0) {
                ArithmeticCircuit.Effect effect = effects.ofEvent().get(event);
                double birnbaum = critical(problem, event);
                // A Birnbaum that is not 0 may lose the digits below 1e-28 of the answer.
                double noise = birnbaum > 0
                        ? 1e-27
                                * Math.min(
                                        effects.answer().up(), effects.answer().down())
                        : 0;
                assertThat(effect.birnbaum()).isCloseTo(birnbaum, within(1e-9 * birnbaum + noise));
                assertNear(
                        effect.unreliabilityIfUp(),
                        Enumeration.solve(with(problem, event, Chance.PERFECT)).down());
                assertNear(
                        effect.unreliabilityIfDown(),
                        Enumeration.solve(with(problem, event, Chance.FAILED)).down());
            }
        }
    }

    /** Sums over the states in which the event matters, so that nothing cancels. */
    private static double critical(Problem problem, int event) {
        return critical(problem, event, new boolean[problem.events().length], 0);
    }

    private static double critical(Problem problem, int event, boolean[] down, int next) {
        if (next == down.length) {
            down[event] = false;
            double ifUp = Enumeration.score(problem, down).down();
            down[event] = true;
            return Enumeration.score(problem, down).down() - ifUp;
        }
        Chance chance = next == event ? Chance.PERFECT : problem.events()[next];
        down[next] = false;
        double sum = chance.up() > 0 ? chance.up() * critical(problem, event, down, next + 1) : 0;
        down[next] = true;
        return sum + (chance.down() > 0 ? chance.down() * critical(problem, event, down, next + 1) : 0);
    }

    private static Problem with(Problem problem, int event, Chance chance) {
        Chance[] events = problem.events().clone();
        events[event] = chance;
        return problem.withEvents(events);
    }

    private static void assertNear(double actual, double truth) {
        assertThat(actual).isCloseTo(truth, within(1e-9 * truth));
    }
}
