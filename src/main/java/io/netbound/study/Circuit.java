package io.netbound.study;

import io.netbound.analysis.Method;
import io.netbound.analysis.Question;
import io.netbound.engine.bounds.BoundedEffects;
import io.netbound.engine.exact.ArithmeticCircuit;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.reduction.SegmentHubs;
import io.netbound.engine.run.Halt;
import io.netbound.engine.run.Run;
import io.netbound.law.EventLaw;
import io.netbound.model.Chance;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The network's arithmetic circuit, compiled once for importance, lifetime and the answer. Whatever ages is a variable
 * in it, so one circuit serves every mission time and threshold.
 *
 * @param compiled empty if the network is too wide, or time ran out
 * @param seconds how long compiling took
 */
public record Circuit(Optional<ArithmeticCircuit> compiled, double seconds, boolean outOfTime) {

    /** The share of a finding's time for compiling, then of what is left for the exact figures. An estimate has the rest. */
    private static final double COMPILING_SHARE = 0.6;

    private static final double EXACT_SHARE = 0.8;

    /** Stands for the chance of whatever ages, which at time 0 would be compiled away as certain. */
    private static final Chance UNCERTAIN = new Chance(0.5, 0.5);

    private static final Computation<Circuit> COMPILING = new Computation<>() {
        @Override
        public Circuit compute(Study study, Budget budget) {
            Run run = budget.run();
            List<EventLaw> laws = study.laws();
            Chance[] variables = study.problem().events().clone();
            Arrays.setAll(variables, event -> laws.get(event).ages() ? UNCERTAIN : variables[event]);
            Optional<ArithmeticCircuit> compiled = run.shouldStop()
                    ? Optional.empty()
                    : attempt(() -> new ArithmeticCircuit(
                            SegmentHubs.rewired(study.problem().withEvents(variables)), run));
            return new Circuit(compiled, run.seconds(), compiled.isEmpty() && run.shouldStop());
        }

        @Override
        public boolean isFinal(Circuit circuit) {
            return !circuit.outOfTime;
        }

        @Override
        public boolean isBulky() {
            return true;
        }
    };

    /** A result from the circuit, or else bounds or an estimate. Empty if neither way gets there in time. */
    public static <T> Optional<T> exactOrElse(
            Study study, Budget budget, BiFunction<ArithmeticCircuit, Run, T> exactly, Function<Run, T> otherwise) {
        Optional<ArithmeticCircuit> circuit = budget.options().method() == Method.MONTE_CARLO
                ? Optional.empty()
                : atAnyTime(study).get(COMPILING, budget.part(COMPILING_SHARE)).compiled;
        return circuit.flatMap(exact -> attempt(
                        () -> exactly.apply(exact, budget.part(EXACT_SHARE).run())))
                .or(() -> attempt(() -> otherwise.apply(budget.run())));
    }

    /** Every event's effect, where a backward pass gives them sooner than a circuit would, or on a network too wide for one. */
    public static Optional<BoundedEffects> effectsWithout(Study study, Budget budget) {
        Problem problem = study.problem();
        // A node that ages cannot fail at time 0, and only a circuit gives such a node an importance.
        boolean needsCircuit = IntStream.range(0, problem.nodeCount())
                .map(problem::nodeEvent)
                .anyMatch(event -> problem.events()[event].down() == 0
                        && study.laws().get(event).ages());
        if (needsCircuit
                || budget.isSpent()
                || budget.options().method() == Method.MONTE_CARLO
                || known(study).isPresent()) {
            return Optional.empty();
        }
        Problem rewired = SegmentHubs.rewired(problem);
        Run run = budget.part(EXACT_SHARE).run();
        return attempt(() -> ArithmeticCircuit.isDearerThanBackwardPass(rewired, run)
                        ? BoundedEffects.find(rewired, run)
                        : Optional.<BoundedEffects>empty())
                .flatMap(found -> found);
    }

    /** Empty unless it has been compiled. */
    static Optional<Circuit> known(Study study) {
        return atAnyTime(study).peek(COMPILING).filter(circuit -> circuit.compiled.isPresent());
    }

    private static Study atAnyTime(Study study) {
        Question question = study.question().withThreshold(null);
        return study.about(question.missionTime() == null ? question : question.withMissionTime(0.0));
    }

    private static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Halt | OutOfMemoryError tooMuch) {
            return Optional.empty();
        }
    }
}
