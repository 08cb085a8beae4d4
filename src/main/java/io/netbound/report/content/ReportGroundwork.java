package io.netbound.report.content;

import io.netbound.engine.run.Interruptible;
import io.netbound.engine.run.Run;
import io.netbound.layout.Layout;
import io.netbound.model.Network;
import io.netbound.present.table.Listing;
import io.netbound.report.page.ReportFiles;
import io.netbound.study.Budget;
import io.netbound.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * The parts of a report that rest on the network alone: its fonts, its layout and the tables of its input. On 50,000 nodes they take
 * seconds, so they are made on a thread of their own while the answer is worked out.
 */
public final class ReportGroundwork {
    /** A layout is never given less, so that a small network is drawn under any time limit. */
    private static final double LEAST_SECONDS = 1;

    private static final double LAYOUT_SHARE = 0.6;

    private final Study study;
    private final CompletableFuture<InputListings> input;
    private final CompletableFuture<Optional<Network>> placed;

    /** @param seconds how long they took, which tells how long they will take to write on this machine */
    record InputListings(List<Listing<List<String>>> listings, double seconds) {}

    /** The work starts at once. */
    public ReportGroundwork(Study study, Budget budget) {
        this.study = study;
        Budget forLayout = budget.part(LAYOUT_SHARE);
        Executor background =
                work -> Interruptible.daemon(work, "netbound-groundwork").start();
        input = CompletableFuture.supplyAsync(
                () -> {
                    ReportFiles.loadFonts();
                    double start = budget.seconds();
                    return new InputListings(InputTables.listings(study), budget.seconds() - start);
                },
                background);
        placed = input.thenApplyAsync(done -> laidOut(study.network(), forLayout), background);
    }

    boolean isFor(Study other) {
        return study.network().equals(other.network()) && study.question().equals(other.question());
    }

    InputListings input() {
        return joined(input);
    }

    Optional<Network> placed() {
        return joined(placed);
    }

    /** Empty if the budget is spent first. */
    static Optional<Network> laidOut(Network network, Budget budget) {
        double start = budget.seconds();
        boolean isSmall = network.links().size() < Interruptible.MANY_EVENTS;
        try {
            return Optional.of(Layout.complete(
                    network, () -> budget.isSpent() && !(isSmall && budget.seconds() < start + LEAST_SECONDS)));
        } catch (CancellationException late) {
            return Optional.empty();
        }
    }

    private static <T> T joined(CompletableFuture<T> work) {
        return Interruptible.await(work, Run.unhurried());
    }
}
