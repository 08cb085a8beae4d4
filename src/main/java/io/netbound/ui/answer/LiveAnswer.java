package io.netbound.ui.answer;

import io.netbound.analysis.Measure;
import io.netbound.analysis.Question;
import io.netbound.analysis.Result;
import io.netbound.engine.core.Dependence;
import io.netbound.model.Link;
import io.netbound.model.Network;
import io.netbound.model.Node;
import io.netbound.model.Shock;
import io.netbound.report.chart.Trace;
import io.netbound.report.drawing.Elements;
import io.netbound.report.drawing.Heat;
import io.netbound.report.drawing.Overlay;
import io.netbound.ui.edit.LawKind;
import io.netbound.ui.state.Editor;
import io.netbound.ui.state.Snapshot;
import io.netbound.ui.state.WhatIf;
import io.netbound.ui.state.Workspace;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Keeps the answer up to date with every edit, and beside it the "what if" and the answer under independence. */
public final class LiveAnswer {
    final Calculation main;
    final Calculation whatIf;
    final Calculation independent;

    /** Some links have no figure, and the network has no default for them. */
    final BooleanProperty needsDefault = new SimpleBooleanProperty();

    private final Workspace workspace;
    private final Editor editor;
    private final ObservableValue<Overlay> overlay;

    public LiveAnswer(Workspace workspace) {
        this.workspace = workspace;
        editor = workspace.editor();
        main = new Calculation(workspace.tasks());
        whatIf = new Calculation(workspace.tasks());
        independent = new Calculation(workspace.tasks());
        overlay = Bindings.createObjectBinding(this::drawn, main.answer, whatIf.answer);
        editor.onOpened(() -> Stream.of(main, whatIf, independent).forEach(cell -> cell.clear("")));
        editor.onMeaningChanged(this::recompute);
        workspace.whatIf().addListener((property, before, now) -> recomputeWhatIf());
    }

    /** What the answer has to show on the drawing: the parts that are cut off, or a figure for each node. */
    public ObservableValue<Overlay> overlay() {
        return overlay;
    }

    /** The finished result for the document as it is now, or null while there is none. */
    public @Nullable Result result() {
        Answer answer = main.answer.get();
        return answer == null || main.stale.get() ? null : answer.result();
    }

    /** How the answer came about. */
    public Trace trace() {
        return main.trace();
    }

    public void onChanged(Runnable listener) {
        main.answer.addListener((property, before, now) -> listener.run());
    }

    /** Takes the result of a longer run, if it is for the same network and question and is tighter. */
    public void offer(Snapshot asked, Result result) {
        if (editor.isCurrent(asked) && result.reliability().upper() > 0) {
            main.offer(Calculation.finished(asked, result, CutOff.NONE));
        }
    }

    /** What the user must still give before the question has an answer, or empty. */
    public static String missing(Snapshot snapshot) {
        Network network = snapshot.network();
        Question question = snapshot.question();
        if (network.nodes().size() < 2) {
            return "Draw a few nodes and links, and the answer will appear here.";
        } else if (lacksFigures(network)) {
            return "Some links have no failure figure. How likely is such a link to work?";
        } else if (question.missionTime() == null && usesMissionTime(network)) {
            return "Failure rates and Weibull laws need a mission time. Enter it below.";
        } else if (question.measure() instanceof Measure.Reach
                && question.terminals().size() != 1) {
            return "This question needs one terminal, the source. Select a node and press T to mark or unmark it.";
        } else if (question.measure() instanceof Measure.Flow
                && question.terminals().size() != 2) {
            return "A flow needs two terminals, its source and its target. Select a node and press T to mark or unmark it.";
        }
        return "";
    }

    static boolean usesMissionTime(Network network) {
        return Stream.of(
                        network.links().stream()
                                .map(link -> link.failure() == null ? network.defaultLinkFailure() : link.failure()),
                        network.nodes().stream().map(Node::failure),
                        network.shocks().stream().map(Shock::failure))
                .flatMap(laws -> laws)
                .anyMatch(law -> LawKind.of(law).needsMissionTime());
    }

    private static boolean lacksFigures(Network network) {
        return network.defaultLinkFailure() == null
                && network.links().stream().map(Link::failure).anyMatch(law -> law == null);
    }

    private void recompute() {
        Snapshot snapshot = editor.snapshot();
        String missing = missing(snapshot);
        needsDefault.set(snapshot.network().nodes().size() >= 2 && lacksFigures(snapshot.network()));
        if (missing.isEmpty()) {
            main.ask("Live answer", () -> snapshot);
        } else {
            main.clear(missing);
        }
        if (missing.isEmpty() && !snapshot.network().shocks().isEmpty()) {
            independent.ask(
                    "",
                    () -> snapshot.withNetwork(new Dependence(
                                    snapshot.network(), snapshot.question().missionTime())
                            .assumingIndependence()));
        } else {
            independent.clear("");
        }
        recomputeWhatIf();
    }

    private void recomputeWhatIf() {
        Snapshot snapshot = editor.snapshot();
        WhatIf forced = workspace.whatIf().get();
        if (forced.isEmpty() || !missing(snapshot).isEmpty()) {
            whatIf.clear("");
        } else {
            whatIf.ask("What if", () -> snapshot.withNetwork(forced.applyTo(snapshot.network())));
        }
    }

    private Overlay drawn() {
        Answer answer = whatIf.answer.get() != null ? whatIf.answer.get() : main.answer.get();
        Result result = answer == null ? null : answer.result();
        if (answer == null || result == null) {
            return Overlay.NONE;
        }
        Elements parts = answer.cutOff().parts();
        Overlay cutOff = parts.isEmpty() ? Overlay.NONE : Overlay.NONE.withLit(parts, "Cut off");
        String caption = result.question().measure() instanceof Measure.Reach
                ? "Chance of not being reached"
                : "Share of its pairs cut off";
        return result.nodeUnreliability().isEmpty()
                ? cutOff
                : cutOff.withHeat(Heat.of(caption, result.nodeUnreliability(), Map.of(), Map.of()));
    }
}
