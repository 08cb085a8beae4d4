package io.netbound.io.table;

import io.netbound.analysis.Question;
import io.netbound.io.draft.ElementField;
import io.netbound.io.draft.ElementText;
import io.netbound.io.draft.TableKind;
import io.netbound.model.Network;
import io.netbound.model.Node;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Writes links, nodes or shocks as CSV, with only the columns that are in use. */
public final class TableWriter {
    private TableWriter() {}

    public static void write(Network network, TableKind kind, char delimiter, Writer out) throws IOException {
        write(rows(network, kind), delimiter, out);
    }

    /** The headings, and then a row for each element. */
    public static List<List<String>> rows(Network network, TableKind kind) {
        List<ElementText> elements = switch (kind) {
            case LINKS -> ElementText.links(network);
            case NODES -> ElementText.nodes(network);
            case SHOCKS -> ElementText.shocks(network);
        };
        Set<ElementField> fields = switch (kind) {
            case LINKS -> EnumSet.of(ElementField.ID, ElementField.SOURCE, ElementField.TARGET);
            case NODES -> EnumSet.of(ElementField.ID);
            case SHOCKS -> EnumSet.of(ElementField.ID, ElementField.LINKS, ElementField.NODES);
        };
        Set<String> attributes = new LinkedHashSet<>();
        for (ElementText element : elements) {
            fields.addAll(element.fields().keySet());
            attributes.addAll(element.attributes().keySet());
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(fields.stream().map(ElementField::id), attributes.stream())
                .toList());
        for (ElementText element : elements) {
            List<String> row = new ArrayList<>(fields.size() + attributes.size());
            fields.forEach(field -> row.add(element.get(field)));
            attributes.forEach(name -> row.add(element.attributes().getOrDefault(name, "")));
            rows.add(row);
        }
        return rows;
    }

    /** Writes any rows, so that no cell can run as a formula. */
    public static void write(List<List<String>> rows, char delimiter, Writer out) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setRecordSeparator('\n')
                .get();
        if (rows.stream().flatMap(List::stream).anyMatch(cell -> cell.chars().anyMatch(letter -> letter > 127))) {
            // Excel takes UTF-8 for a legacy code page unless it is marked.
            out.write('\ufeff');
        }
        for (List<String> row : rows) {
            format.printRecord(out, row.stream().map(FormulaGuard::guard).toArray());
        }
    }

    /** What a table of links leaves out of a network, apart from the tables that are written beside it. */
    public static List<String> losses(Network network, Question question, Set<TableKind> alsoWritten) {
        List<String> losses = new ArrayList<>();
        if (!alsoWritten.contains(TableKind.NODES)) {
            Set<String> linked = new HashSet<>();
            network.links().forEach(link -> linked.addAll(List.of(link.source(), link.target())));
            if (network.nodes().stream()
                    .anyMatch(node -> node.failure() != null || node.weight() != 1 || !linked.contains(node.id()))) {
                losses.add("A table of links cannot hold nodes' failures and weights, or nodes with no link. Without"
                        + " a table of nodes the answer may differ.");
            } else if (network.nodes().stream().anyMatch(node -> !node.equals(Node.of(node.id())))) {
                losses.add("A table of links cannot hold nodes' labels, positions or attributes.");
            }
        }
        if (!alsoWritten.contains(TableKind.SHOCKS) && !network.shocks().isEmpty()) {
            losses.add("A table of links cannot hold shocks. Without a table of shocks the answer will differ.");
        }
        if (network.hasDevices()) {
            losses.add("A table of links cannot hold devices. Without a table of devices the answer will differ.");
        }
        if (!question.equals(Question.allTerminal())) {
            losses.add(
                    "A table cannot hold the question: its measure, terminals, sources, services, mission time and threshold.");
        }
        if (!network.description().isEmpty() || !network.attributes().isEmpty()) {
            losses.add("A table cannot hold the network's name, description or attributes.");
        }
        return losses;
    }
}
