package io.netbound.io.graph;

import io.netbound.io.Numbers;
import io.netbound.io.draft.Draft;
import io.netbound.io.draft.Field;
import io.netbound.io.draft.Limits;
import io.netbound.io.draft.Rows;
import io.netbound.io.draft.Text;
import io.netbound.model.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads Pajek's .net, and the first network of a .paj: vertices, then edges and arcs as pairs, lists or a matrix. */
public final class PajekReader {
    /** Vertices need not be listed, but a few bytes should not ask for millions. */
    private static final int FREE_VERTICES = 100_000;

    private final Draft draft;
    private final int mostVertices;
    private final List<Rows.Row> vertices = new ArrayList<>();
    private final Map<String, String> byLabel = new HashMap<>();
    private String section = "";
    private boolean finished;
    private int firstMode;
    private int matrixCell;

    private PajekReader(Draft draft, int mostVertices) {
        this.draft = draft;
        this.mostVertices = mostVertices;
    }

    public static void read(String text, Draft draft) {
        PajekReader reader = new PajekReader(draft, Math.min(Limits.ELEMENTS, FREE_VERTICES + text.length()));
        Text.forEachLine(text, reader::line);
    }

    private void line(String text, int line) {
        List<String> words = Text.words(text);
        if (words.isEmpty() || words.get(0).startsWith("%") || finished) {
            return;
        }
        if (text.strip().startsWith("*")) {
            begin(words, line);
            return;
        }
        switch (section) {
            case "*vertices" -> describe(words);
            case "*edges", "*arcs" -> pair(words, line);
            case "*edgeslist", "*arcslist" -> words.stream().skip(1).forEach(to -> link(words.get(0), to, line));
            case "*matrix" -> words.forEach(entry -> matrixEntry(entry, line));
            default -> throw new InputException("it is not a Pajek file, which starts with *Vertices");
        }
    }

    private void begin(List<String> words, int line) {
        section = words.get(0).toLowerCase(Locale.ROOT);
        matrixCell = 0;
        if (!vertices.isEmpty() && !section.matches("\\*((edges|arcs)(list)?|matrix)")) {
            finished = true;
            draft.warn("What follows the first network, from line " + line + ", was not read.");
        } else if (section.equals("*network")) {
            draft.attributes.put("name", String.join(" ", words.subList(1, words.size())));
        } else if (section.equals("*vertices")) {
            int count = whole(words.size() > 1 ? words.get(1) : "");
            Limits.check(count, mostVertices, "vertices for a file of its size");
            firstMode = words.size() > 2 && Numbers.isNumber(words.get(2)) ? whole(words.get(2)) : 0;
            while (vertices.size() < count) {
                vertices.add(draft.nodes.add(line).put(Field.ID, String.valueOf(vertices.size() + 1)));
            }
        }
    }

    private void describe(List<String> words) {
        String id = vertex(words.get(0));
        Rows.Row node = vertices.get(Integer.parseInt(id) - 1);
        if (words.size() > 1) {
            node.put(Field.LABEL, words.get(1));
            byLabel.putIfAbsent(words.get(1), id);
        }
        int at = 2;
        while (at < words.size() && Numbers.isNumber(words.get(at))) {
            at++;
        }
        if (at >= 4) {
            node.put(Field.X, words.get(2)).put(Field.Y, words.get(3));
        }
        // An odd word out is the shape.
        named(words, at + Math.max(0, words.size() - at) % 2, node);
    }

    private void pair(List<String> words, int line) {
        if (words.size() < 2) {
            throw new InputException("a link needs two vertices");
        }
        Rows.Row link = link(words.get(0), words.get(1), line);
        boolean weighted = words.size() > 2 && Numbers.isNumber(words.get(2));
        link.put("weight", weighted ? words.get(2) : "");
        named(words, weighted ? 3 : 2, link);
    }

    private static void named(List<String> words, int from, Rows.Row row) {
        for (int at = from; at + 1 < words.size(); at += 2) {
            // Pajek's own one-letter parameters, such as p for pattern, only style the drawing.
            if (words.get(at).length() > 1 && row.get(words.get(at)).isEmpty()) {
                row.put(words.get(at), words.get(at + 1));
            }
        }
    }

    /** A two-mode matrix has the first mode's vertices down the side and the others along the top. */
    private void matrixEntry(String entry, int line) {
        int width = Math.max(1, vertices.size() - firstMode);
        if (Numbers.number(entry) != 0) {
            link(String.valueOf(matrixCell / width + 1), String.valueOf(firstMode + matrixCell % width + 1), line)
                    .directed(firstMode == 0)
                    .put("weight", entry);
        }
        matrixCell++;
    }

    private Rows.Row link(String from, String to, int line) {
        return draft.links
                .add(line)
                .directed(section.startsWith("*arcs"))
                .put(Field.SOURCE, vertex(from))
                .put(Field.TARGET, vertex(to));
    }

    private String vertex(String word) {
        if (!Numbers.isNumber(word) && byLabel.containsKey(word)) {
            return byLabel.get(word);
        }
        int number = whole(word.startsWith("-") ? word.substring(1) : word);
        if (number < 1 || number > vertices.size()) {
            throw new InputException("there is no vertex " + word + ": they run from 1 to " + vertices.size());
        }
        return String.valueOf(number);
    }

    private static int whole(String word) {
        try {
            return Integer.parseInt(word);
        } catch (NumberFormatException notWhole) {
            throw new InputException("a whole number is needed, not '" + word + "'", notWhole);
        }
    }
}
