package io.netbound.io.graph;

import io.netbound.io.draft.Draft;
import io.netbound.io.draft.Field;
import io.netbound.io.draft.Limits;
import io.netbound.io.draft.Rows;
import io.netbound.io.draft.Text;
import io.netbound.model.InputException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads GML as tools really write it. JGraphT's importer rejects string ids, which half of the Topology Zoo has. */
public final class GmlReader {
    /** Holds a node's id where that is not the whole number that GML demands. */
    static final String OWN_ID = "netbound_id";

    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|([A-Za-z]{2,8}));");
    private static final Map<String, String> NAMED = Map.of(
            "amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'", "szlig", "ß", "oslash", "ø", "Oslash", "Ø",
            "aelig", "æ", "AElig", "Æ");
    private static final Map<String, String> ACCENTS = Map.of(
            "grave", "\u0300", "acute", "\u0301", "circ", "\u0302", "tilde", "\u0303", "uml", "\u0308", "ring",
            "\u030a", "cedil", "\u0327");

    private final Cursor in;
    private final Draft draft;
    private final Map<String, String> ownIds = new HashMap<>();
    private final Set<String> groups = new HashSet<>();
    private boolean graphRead;
    private boolean drawing;
    private int depth;

    private GmlReader(String text, Draft draft) {
        this.in = new Cursor(text);
        this.draft = draft;
    }

    public static void read(String text, Draft draft) {
        GmlReader reader = new GmlReader(text, draft);
        reader.pairs(Cursor.END, reader::top);
        if (!reader.graphRead) {
            throw new InputException("it is not GML: it has no graph [ ... ]");
        }
    }

    private void top(String key) {
        if (key.equalsIgnoreCase("graph") && !graphRead) {
            graphRead = true;
            list(this::inGraph);
            finish();
            return;
        }
        if (key.equalsIgnoreCase("graph")) {
            draft.warn("The file holds several graphs, and only the first was read.");
        }
        Map<String, String> values = new HashMap<>();
        flatten(key, values);
        drawing |= values.getOrDefault("Creator", "").startsWith("yFiles");
    }

    private void inGraph(String key) {
        switch (key.toLowerCase(Locale.ROOT)) {
            case "node" -> node(element(draft.nodes));
            case "edge" -> element(draft.links);
            default -> flatten(key.equalsIgnoreCase("directed") ? "directed" : key, draft.attributes);
        }
    }

    private Rows.Row element(Rows rows) {
        Rows.Row row = rows.add(in.line());
        list(key -> {
            if (key.equals("graphics")) {
                list(inner -> {
                    Map<String, String> values = new HashMap<>();
                    flatten(inner, values);
                    if (rows == draft.nodes && (inner.equals("x") || inner.equals("y"))) {
                        row.put(inner, values.getOrDefault(inner, ""));
                    }
                });
            } else if (in.peek() != '[') {
                row.put(key, scalar());
            } else {
                Map<String, String> values = new LinkedHashMap<>();
                flatten(key, values);
                if (!key.equals("LabelGraphics")) {
                    values.forEach(row::put);
                }
            }
        });
        return row;
    }

    private void node(Rows.Row node) {
        if (node.get("isGroup").equals("1")) {
            groups.add(node.get("id"));
        }
        if (!node.get(OWN_ID).isEmpty()) {
            ownIds.put(node.get("id"), node.get(OWN_ID));
            node.put("id", node.get(OWN_ID)).remove(OWN_ID);
        }
        if (node.get("label").equals(node.get("id"))) {
            node.remove("label");
        }
    }

    private void finish() {
        boolean directed = Set.of("1", "true").contains(String.valueOf(draft.attributes.remove("directed")));
        draft.attributes.remove("multigraph");
        if (directed && drawing) {
            Drawings.warnOfArrows(draft);
        }
        for (Rows.Row link : draft.links.all()) {
            link.directed(directed && !drawing);
            for (String end : new String[] {Field.SOURCE.id(), Field.TARGET.id()}) {
                link.put(end, ownIds.getOrDefault(link.get(end), ""));
            }
        }
        draft.dropUnlinked(groups);
    }

    /** Reads one value. What a list holds is kept under names such as key.inner. */
    private void flatten(String key, Map<String, String> values) {
        if (in.peek() == '[') {
            list(inner -> flatten(key.length() < Limits.NESTING ? key + "." + inner : key, values));
        } else {
            values.put(key, scalar());
        }
    }

    private void list(Consumer<String> visitor) {
        if (!in.skip("[")) {
            throw in.expected("[");
        }
        Limits.checkNesting(++depth);
        pairs(']', visitor);
        depth--;
        in.next();
    }

    /** Hands each key to the visitor, which reads the value. */
    private void pairs(char close, Consumer<String> visitor) {
        for (skipBlanks(); in.peek() != close; skipBlanks()) {
            if (!Character.isLetter(in.peek()) && in.peek() != '_') {
                throw in.expected("a key");
            }
            String key = word();
            skipBlanks();
            visitor.accept(key);
        }
    }

    private String scalar() {
        if (!in.skip("\"")) {
            String word = word();
            if (word.isEmpty()) {
                throw in.expected("a value");
            }
            return word;
        }
        String text = in.takeWhile(letter -> letter != '"');
        in.next();
        return text.indexOf('&') < 0
                ? text
                : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
    }

    private String word() {
        return in.takeWhile(letter -> !Text.isSpace((char) letter) && letter != '[' && letter != ']' && letter != '"');
    }

    private void skipBlanks() {
        in.takeWhile(letter -> Text.isSpace((char) letter));
        while (in.peek() == '#') {
            in.takeWhile(letter -> letter != '\n');
            in.takeWhile(letter -> Text.isSpace((char) letter));
        }
    }

    private static String character(MatchResult entity) {
        String name = entity.group(3);
        if (name == null) {
            int code =
                    entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
            return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
        }
        String accent = ACCENTS.get(name.substring(1));
        return accent == null
                ? NAMED.getOrDefault(name, entity.group())
                : Normalizer.normalize(name.charAt(0) + accent, Normalizer.Form.NFC);
    }
}
