package io.netbound.io.graph;

import io.netbound.io.draft.Draft;
import io.netbound.io.draft.Field;
import io.netbound.io.draft.Limits;
import io.netbound.io.draft.Rows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads Graphviz's DOT: chains, subgraphs as ends, scoped defaults, ports and strict graphs. */
public final class DotReader {
    private final Cursor in;
    private final DotWords words;
    private final Draft draft;
    private final Map<String, Rows.Row> nodes = new HashMap<>();
    private final Map<String, Scope> subgraphs = new HashMap<>();
    private final Map<List<String>, Rows.Row> strictLinks = new HashMap<>();
    private boolean strict;
    private boolean directed;

    /** A graph or subgraph: the defaults in force in it, and the nodes that it has named. */
    private record Scope(int depth, Map<String, String> node, Map<String, String> edge, Set<String> members) {
        Scope inner() {
            return new Scope(depth + 1, new LinkedHashMap<>(node), new LinkedHashMap<>(edge), new LinkedHashSet<>());
        }
    }

    private DotReader(String text, Draft draft) {
        this.in = new Cursor(text);
        this.words = new DotWords(in);
        this.draft = draft;
    }

    public static void read(String text, Draft draft) {
        draft.pointYUpward();
        new DotReader(text, draft).graph();
    }

    private void graph() {
        String kind = words.id();
        strict = words.isKeyword(kind, "strict");
        kind = strict ? words.id() : kind;
        directed = words.isKeyword(kind, "digraph");
        if (!directed && !words.isKeyword(kind, "graph")) {
            throw in.error("it is not DOT, which starts with graph or digraph");
        }
        draft.attributes.put("name", words.sees("{") ? "" : words.id());
        body(new Scope(0, new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashSet<>()));
        words.skip(";");
        if (!words.atEnd()) {
            draft.warn("What follows the first graph, from line " + in.line() + ", was not read.");
        }
    }

    private void body(Scope scope) {
        Limits.checkNesting(scope.depth());
        words.require("{");
        while (!words.skip("}")) {
            if (!words.skip(";")) {
                statement(scope);
            }
        }
    }

    private void statement(Scope scope) {
        String first = words.sees("{") ? "" : words.id();
        Map<String, String> ofGraph = scope.depth() == 0 ? draft.attributes : new HashMap<>();
        if (words.isKeyword(first, "node") || words.isKeyword(first, "edge")) {
            Map<String, String> defaults = words.isKeyword(first, "node") ? scope.node() : scope.edge();
            defaults.putAll(attributes());
            Limits.check(defaults.size(), Limits.COLUMNS, "attributes");
        } else if (words.isKeyword(first, "graph")) {
            ofGraph.putAll(attributes());
        } else if (words.skip("=")) {
            ofGraph.put(first, words.id());
        } else {
            chain(first, scope);
        }
    }

    private void chain(String first, Scope scope) {
        int line = in.line();
        List<Set<String>> ends = new ArrayList<>();
        ends.add(end(first, scope));
        while (words.sees("--") || words.sees("->")) {
            words.require(directed ? "->" : "--");
            ends.add(end(words.sees("{") ? "" : words.id(), scope));
        }
        Map<String, String> own = attributes();
        if (ends.size() == 1 && !own.isEmpty()) {
            ends.get(0).forEach(id -> describe(node(id, scope), id, own));
        }
        for (int at = 1; at < ends.size(); at++) {
            long more = (long) ends.get(at - 1).size() * ends.get(at).size();
            Limits.check(draft.links.all().size() + more, Limits.ELEMENTS, "links");
            for (String source : ends.get(at - 1)) {
                for (String target : ends.get(at)) {
                    link(source, target, scope.edge(), own, line);
                }
            }
        }
    }

    /** The nodes at one end of an edge: a subgraph's, or a list of one or more. */
    private Set<String> end(String first, Scope scope) {
        boolean keyword = words.isKeyword(first, "subgraph");
        if (keyword || (first.isEmpty() && words.sees("{"))) {
            String name = keyword && !words.sees("{") ? words.id() : "";
            Scope known = subgraphs.getOrDefault(name, scope.inner());
            if (!name.isEmpty()) {
                subgraphs.put(name, known);
            }
            Set<String> added = new LinkedHashSet<>();
            if (words.sees("{")) {
                body(new Scope(scope.depth() + 1, known.node(), known.edge(), added));
            }
            known.members().addAll(added);
            scope.members().addAll(added);
            return known.members();
        }
        Set<String> ids = new LinkedHashSet<>();
        do {
            String id = ids.isEmpty() ? first : words.id();
            node(id, scope);
            ids.add(id);
            while (words.skip(":")) {
                words.id();
            }
        } while (words.skip(","));
        return ids;
    }

    private Rows.Row node(String id, Scope scope) {
        scope.members().add(id);
        Rows.Row node = nodes.get(id);
        if (node == null) {
            node = draft.nodes.add(in.line()).put(Field.ID, id);
            nodes.put(id, node);
            describe(node, id, scope.node());
        }
        return node;
    }

    private static void describe(Rows.Row node, String id, Map<String, String> attributes) {
        attributes.forEach((name, value) -> {
            String[] place = name.equals("pos") ? value.replace("!", "").split(",", -1) : new String[0];
            if (place.length >= 2) {
                node.put("x", place[0]).put("y", place[1]);
            } else if (name.equals("label")) {
                node.remove(name);
                node.put(
                        name,
                        value.equals("\\N")
                                ? ""
                                : value.replace("\\N", id)
                                        .replaceAll("\\\\[nlr]", " ")
                                        .strip());
            } else if (!name.equals("id")) {
                node.remove(name);
                node.put(name, value);
            }
        });
    }

    private void link(String tail, String head, Map<String, String> defaults, Map<String, String> own, int line) {
        List<String> pair = directed || tail.compareTo(head) <= 0 ? List.of(tail, head) : List.of(head, tail);
        Rows.Row link = strict ? strictLinks.get(pair) : null;
        if (link == null) {
            link = draft.links.add(line);
            defaults.forEach(link::put);
            if (strict) {
                strictLinks.put(pair, link);
            }
        }
        own.forEach(link::put);
        // The arrowheads that Graphviz would draw say which way a link carries.
        String arrows = link.get("dir").isEmpty() ? (directed ? "forward" : "none") : link.get("dir");
        boolean back = arrows.equals("back");
        link.remove("dir");
        link.directed(back || arrows.equals("forward"));
        link.put(Field.SOURCE.id(), back ? head : tail).put(Field.TARGET.id(), back ? tail : head);
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        while (words.skip("[")) {
            while (!words.skip("]")) {
                if (!words.skip(",") && !words.skip(";")) {
                    String name = words.id();
                    words.require("=");
                    attributes.put(name, words.id());
                }
            }
        }
        return attributes;
    }
}
