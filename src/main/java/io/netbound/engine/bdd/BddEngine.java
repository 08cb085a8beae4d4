package io.netbound.engine.bdd;

import io.netbound.engine.core.Engine;
import io.netbound.engine.core.Problem;
import io.netbound.engine.core.Refiner;
import io.netbound.engine.core.Run;
import io.netbound.engine.core.Scheduler;
import java.util.List;

/** The exact method, for every measure and failure model. Its cost is exponential in the network's width alone. */
public final class BddEngine implements Engine {

    @Override
    public void solve(Problem problem, Run run) {
        Workload workload = Workload.of(problem, run);
        Scheduler.refine(
                run,
                workload.solved(),
                workload.open().stream().map(List::<Refiner>of).toList());
        if (!run.bounds().isExact() && !run.shouldStop()) {
            run.outOfMemory();
            run.warn(
                    "The network is too wide for an exact answer in this much memory. The auto method can still bound it.");
        }
    }
}
