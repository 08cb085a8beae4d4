package io.netbound.analysis;

import io.netbound.model.Chance;
import io.netbound.model.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to ask of a network. Start from {@link #allTerminal} or {@link #between}.
 *
 * @param terminals node ids, or labels that only one node has; the first is the source where direction matters
 * @param missionTime in hours, for failure rates and Weibull laws
 * @param threshold the reliability that the network must reach, for a verdict
 */
public record Question(
        Measure measure,
        List<String> terminals,
        @Nullable Double missionTime,
        @Nullable Chance threshold) {

    public Question {
        terminals = List.copyOf(terminals);
        if (missionTime != null && !(missionTime >= 0 && Double.isFinite(missionTime))) {
            throw new InputException("the mission time must be 0 hours or more, not " + missionTime);
        }
    }

    /** The chance that all nodes stay connected. */
    public static Question allTerminal() {
        return between();
    }

    /** The chance that these nodes stay connected. */
    public static Question between(String... terminals) {
        return new Question(new Measure.Connectivity(), List.of(terminals), null, null);
    }

    public Question withMeasure(Measure measure) {
        return new Question(measure, terminals, missionTime, threshold);
    }

    public Question withTerminals(List<String> terminals) {
        return new Question(measure, terminals, missionTime, threshold);
    }

    public Question withMissionTime(@Nullable Double missionTime) {
        return new Question(measure, terminals, missionTime, threshold);
    }

    public Question withThreshold(@Nullable Chance threshold) {
        return new Question(measure, terminals, missionTime, threshold);
    }
}
