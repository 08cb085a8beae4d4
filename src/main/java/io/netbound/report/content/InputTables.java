package io.netbound.report.content;

import io.netbound.geography.Routes;
import io.netbound.io.draft.ElementField;
import io.netbound.io.draft.Loads;
import io.netbound.io.draft.TableKind;
import io.netbound.io.table.TableWriter;
import io.netbound.io.text.Numbers;
import io.netbound.model.Link;
import io.netbound.model.Network;
import io.netbound.present.Figures;
import io.netbound.present.Names;
import io.netbound.present.table.Listing;
import io.netbound.present.table.ListingColumn;
import io.netbound.report.page.Block;
import io.netbound.report.page.Paragraph;
import io.netbound.report.page.Section;
import io.netbound.report.page.Table;
import io.netbound.study.Study;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What was read: the files, the summary by kind, and the links, nodes and shocks under the names that Netbound reads. */
final class InputTables {
    /** A network with no more links, nodes and shocks than this is printed whole, in under three pages. */
    private static final int MOST_PRINTED = 120;

    private static final int MOST_KINDS = 25;

    private static final Map<String, ElementField> FIELDS =
            Stream.of(ElementField.values()).collect(Collectors.toMap(ElementField::id, field -> field));

    private static final Set<ElementField> PLACES =
            EnumSet.of(ElementField.X, ElementField.Y, ElementField.LATITUDE, ElementField.LONGITUDE);

    private static final Map<ElementField, String> UNITS = Map.of(
            ElementField.MTBF, "h",
            ElementField.MTTR, "h",
            ElementField.WEIBULL_SCALE, "h",
            ElementField.FAILURE_RATE, "per h");

    private InputTables() {}

    static List<Listing<List<String>>> listings(Study study) {
        boolean supply = !study.question().sources().isEmpty();
        return Stream.of(TableKind.LINKS, TableKind.NODES, TableKind.SHOCKS)
                .map(kind -> listing(study.network(), kind, study.names(), supply))
                .filter(listing -> !listing.rows().isEmpty() && listing.shown().size() > 1)
                .toList();
    }

    static Section section(ReportSubject subject, List<Listing<List<String>>> listings) {
        Network network = subject.network();
        List<Block> blocks = new ArrayList<>();
        if (!network.description().isBlank()) {
            blocks.add(new Paragraph(network.description()));
        }
        List<List<String>> files = subject.provenance().files().stream()
                .map(file -> List.of(file.name(), file.digest()))
                .toList();
        if (!files.isEmpty()) {
            blocks.add(new Table("Files", List.of("Name", "SHA-256 of its content"), files));
        }
        boolean supply = !subject.question().sources().isEmpty();
        blocks.add(Table.of(new InputSummary(network).listing(supply), MOST_KINDS));
        boolean small = network.links().size()
                        + network.nodes().size()
                        + network.shocks().size()
                <= MOST_PRINTED;
        if (!small) {
            blocks.add(new Paragraph(
                    "Each link and node is listed in the appendix, the workbook and the CSV files, on request.",
                    Paragraph.Tone.NOTE));
        }
        listings.forEach(listing -> blocks.add(Table.of(listing, small ? MOST_PRINTED : 0)));
        return new Section("Input", Section.SectionRole.BASIS, blocks);
    }

    /** People see only what bears on an answer or names something. Programs get the table that Netbound would save. */
    private static Listing<List<String>> listing(Network network, TableKind kind, Names names, boolean supply) {
        List<List<String>> rows = TableWriter.rows(network, kind);
        Loads loads = Loads.of(network);
        List<ListingColumn<List<String>>> columns = IntStream.range(
                        0, rows.get(0).size())
                .mapToObj(at -> {
                    String key = rows.get(0).get(at);
                    ElementField field = FIELDS.get(key);
                    boolean end =
                            kind == TableKind.LINKS && (field == ElementField.SOURCE || field == ElementField.TARGET);
                    boolean load = field == ElementField.LOAD
                            || (field == ElementField.WEIGHT && supply && !loads.countsCustomers());
                    return ListingColumn.<List<String>>of(
                            load ? loads.heading("load") : heading(key, field),
                            key,
                            80,
                            row -> field != null && field.isNumeric() ? number(row.get(at)) : row.get(at),
                            row -> end ? names.ofNode(row.get(at)) : row.get(at));
                })
                .collect(Collectors.toCollection(ArrayList::new));
        if (kind == TableKind.LINKS) {
            Routes routes = new Routes(network);
            Map<String, Link> links = network.links().stream().collect(Collectors.toMap(Link::id, link -> link));
            // People see the length that is in use, which may be the map's.
            Function<List<String>, String> km = row -> Optional.ofNullable(links.get(row.get(0)))
                    .map(routes::length)
                    .map(Figures::number)
                    .orElse("");
            if (network.links().stream().anyMatch(link -> routes.length(link) != null)) {
                columns.add(ListingColumn.words("length (km)", "", 80, km));
            }
            if (network.hasDevices()) {
                columns.add(ListingColumn.words(
                        "devices",
                        "",
                        200,
                        row -> Stream.ofNullable(links.get(row.get(0)))
                                .flatMap(link -> link.devices().stream()
                                        .map(device -> (device.normallyOpen() ? "open " : "")
                                                + device.kind().id() + " at "
                                                + names.ofNode(device.atSource() ? link.source() : link.target())))
                                .collect(Collectors.joining(", "))));
            }
        }
        String title =
                Character.toUpperCase(kind.noun().charAt(0)) + kind.noun().substring(1) + "s";
        return new Listing<>(title, rows.subList(1, rows.size()), columns);
    }

    private static String heading(String key, @Nullable ElementField field) {
        if (field == null || PLACES.contains(field) || field == ElementField.LENGTH) {
            return key.equals("kind") ? key : "";
        }
        return UNITS.containsKey(field) ? key + " (" + UNITS.get(field) + ")" : key;
    }

    /** It stays text if a double would change how it is written, as with a reliability of twenty nines. */
    private static Object number(String text) {
        try {
            double value = text.isEmpty() ? Double.NaN : Double.parseDouble(text);
            return Double.isFinite(value) && Numbers.text(value).equals(text) ? (Object) value : text;
        } catch (NumberFormatException words) {
            return text;
        }
    }
}
