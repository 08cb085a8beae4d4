package io.netbound.engine.auto;

import io.netbound.engine.core.Engine;
import io.netbound.engine.core.Problem;
import io.netbound.engine.core.Refiner;
import io.netbound.engine.core.Run;

/** Takes turns with an engine that cannot pause, by starting it afresh with three times as long each round. */
final class Restarts implements Refiner {
    private final Engine engine;
    private final Problem part;
    private double seconds = 0.05;
    private boolean exhausted;

    Restarts(Engine engine, Problem part) {
        this.engine = engine;
        this.part = part;
    }

    @Override
    public boolean hasNext() {
        return !exhausted;
    }

    @Override
    public void refine(Run run) {
        Run turn = run.part(seconds, run::offer);
        seconds *= 3;
        engine.solve(part, turn);
        exhausted = !turn.shouldStop();
    }
}
