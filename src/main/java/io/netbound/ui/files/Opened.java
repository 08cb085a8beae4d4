package io.netbound.ui.files;

import io.netbound.analysis.Document;
import io.netbound.analysis.FilePart;
import io.netbound.analysis.Question;
import io.netbound.engine.measure.ProblemCompiler;
import io.netbound.layout.Layout;
import io.netbound.model.InputException;
import io.netbound.model.Network;
import io.netbound.present.SourceWords;
import io.netbound.ui.document.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** A document made ready for the editor, in the background: laid out, and with its terminals and sources as ids. */
record Opened(Snapshot snapshot, List<String> warnings, List<FilePart> account) {
    Opened(Snapshot snapshot, List<String> warnings) {
        this(snapshot, warnings, List.of());
    }

    /** @param ours whether Netbound wrote it, so that its drawing is to stay exactly as it is */
    static Opened of(Document document, boolean ours, BooleanSupplier cancelled) {
        Network read = document.network();
        Network network = ours && Layout.isDrawn(read) ? read : Layout.complete(read, cancelled);
        List<String> warnings = new ArrayList<>(document.warnings());
        Question question = document.question();
        if (!ours) {
            SourceWords.shortOfCapacity(read, question).ifPresent(warnings::add);
        }
        return new Opened(
                new Snapshot(
                        network,
                        question.withTerminals(ids("terminal", question.terminals(), network, warnings))
                                .withSources(ids("source", question.sources(), network, warnings))),
                warnings,
                document.account());
    }

    private static List<String> ids(String role, List<String> names, Network network, List<String> warnings) {
        UnaryOperator<String> idOf = ProblemCompiler.nodeIds(network);
        Set<String> ids = new LinkedHashSet<>();
        for (String name : names) {
            try {
                ids.add(idOf.apply(name));
            } catch (InputException unknown) {
                warnings.add("The " + role + " '" + name + "' was left out: " + unknown.getMessage() + ".");
            }
        }
        return List.copyOf(ids);
    }
}
