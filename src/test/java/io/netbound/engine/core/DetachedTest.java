package io.netbound.engine.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netbound.analysis.Ending;
import io.netbound.analysis.Options;
import io.netbound.testing.Topology;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class DetachedTest {
    private static final Problem HUGE = Topology.grid(80).problem(0.1);

    private final Run run = new Run(Options.defaults());

    @Test
    void givesTheResultOrWhatWasThrown() {
        assertThat(Detached.compute(HUGE, run, () -> "done")).isEqualTo("done");
        assertThatThrownBy(() -> Detached.compute(HUGE, run, () -> {
                    throw new OutOfMemoryError();
                }))
                .isInstanceOf(OutOfMemoryError.class);
    }

    @Test
    void haltsWithoutWaitingForTheWork() {
        CompletableFuture<String> never = new CompletableFuture<>();
        assertThatThrownBy(() -> Detached.compute(HUGE, run, () -> {
                    run.end(Ending.CANCELLED);
                    return never.join();
                }))
                .isInstanceOf(Halt.class);
        never.complete("too late");
    }
}
