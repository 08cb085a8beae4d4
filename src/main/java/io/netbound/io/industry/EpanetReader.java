package io.netbound.io.industry;

import io.netbound.io.draft.Draft;
import io.netbound.io.draft.Field;
import io.netbound.io.draft.Rows;
import io.netbound.io.draft.Text;
import io.netbound.model.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads an EPANET .inp: junctions, reservoirs and tanks are nodes, and pipes, pumps and valves are two-way links. */
public final class EpanetReader {
    /** With these flow units, lengths are in feet; with the others, in metres. */
    private static final Set<String> US_UNITS = Set.of("CFS", "GPM", "MGD", "IMGD", "AFD");

    private final Draft draft;
    private final Map<String, List<String>> coordinates = new HashMap<>();
    private String section = "";
    private String flowUnits = "GPM";
    private boolean oneWayOrClosed;

    private EpanetReader(Draft draft) {
        this.draft = draft;
    }

    public static void read(String text, Draft draft) {
        EpanetReader reader = new EpanetReader(draft);
        Text.forEachLine(text, reader::line);
        if (draft.links.all().isEmpty()) {
            throw new InputException("it is not a whole EPANET file: it has no [PIPES], [PUMPS] or [VALVES]");
        }
        for (Rows.Row node : draft.nodes.all()) {
            List<String> place = reader.coordinates.get(node.get(Field.ID.id()));
            if (place != null) {
                node.put(Field.X, place.get(1)).put(Field.Y, place.get(2));
            }
        }
        draft.links.preset("length", US_UNITS.contains(reader.flowUnits) ? "length (ft)" : "length (m)");
        if (!reader.section.equals("END")) {
            draft.warn("The file has no [END], so it may be cut short.");
        }
        draft.pointYUpward();
        draft.trustOppositeLinks();
        if (reader.oneWayOrClosed) {
            draft.warn("Pumps, valves and closed pipes were read as links that are present and carry both ways.");
        }
    }

    private void line(String text, int line) {
        List<String> words = Text.words(Text.before(';', text));
        if (words.isEmpty() || section.equals("END")) {
            return;
        }
        if (words.get(0).startsWith("[") && words.get(0).endsWith("]")) {
            section = words.get(0).replaceAll("[\\[\\]]", "").toUpperCase(Locale.ROOT);
            return;
        }
        switch (section) {
            case "TITLE" -> draft.attributes.putIfAbsent("name", String.join(" ", words));
            case "JUNCTIONS" -> node(words, line, "elevation").put("base_demand", word(words, 2));
            case "RESERVOIRS" -> node(words, line, "head");
            case "TANKS" -> node(words, line, "elevation");
            case "PIPES" -> {
                link(words, line).put(Field.LENGTH, word(words, 3)).put("diameter", word(words, 4));
                String status = word(words, Math.max(6, words.size() - 1));
                oneWayOrClosed |= status.equalsIgnoreCase("closed") || status.equalsIgnoreCase("cv");
            }
            case "PUMPS", "VALVES" -> {
                link(words, line);
                oneWayOrClosed = true;
            }
            case "COORDINATES" -> coordinates.put(words.get(0), atLeastThree(words, "a node and its x and y"));
            case "OPTIONS" -> {
                if (words.get(0).equalsIgnoreCase("units")) {
                    flowUnits = word(words, 1).toUpperCase(Locale.ROOT);
                }
            }
            default -> {}
        }
    }

    private Rows.Row node(List<String> words, int line, String level) {
        return draft.nodes
                .add(line)
                .put(Field.ID, words.get(0))
                .put("kind", kind())
                .put(level, word(words, 1));
    }

    private Rows.Row link(List<String> words, int line) {
        return draft.links
                .add(line)
                .put(Field.ID, atLeastThree(words, "an id and two nodes").get(0))
                .put(Field.SOURCE, words.get(1))
                .put(Field.TARGET, words.get(2))
                .put("kind", kind());
    }

    private String kind() {
        return section.substring(0, section.length() - 1).toLowerCase(Locale.ROOT);
    }

    private static List<String> atLeastThree(List<String> words, String needed) {
        if (words.size() < 3) {
            throw new InputException("the line needs " + needed);
        }
        return words;
    }

    private static String word(List<String> words, int at) {
        return at < words.size() ? words.get(at) : "";
    }
}
