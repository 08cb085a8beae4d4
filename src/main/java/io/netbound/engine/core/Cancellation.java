package io.netbound.engine.core;

import io.netbound.analysis.Progress;
import io.netbound.analysis.Watcher;
import java.util.function.BooleanSupplier;

/** A watcher that only stops a run. */
public record Cancellation(BooleanSupplier asked) implements Watcher {
    @Override
    public void progress(Progress progress) {}

    @Override
    public boolean cancelled() {
        return asked.getAsBoolean();
    }
}
