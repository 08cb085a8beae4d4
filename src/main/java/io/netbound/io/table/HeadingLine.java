package io.netbound.io.table;

import io.netbound.io.Numbers;
import io.netbound.io.ReadOptions;
import io.netbound.io.draft.Columns;
import io.netbound.io.draft.Field;
import io.netbound.io.draft.Headings;
import io.netbound.io.draft.Kind;
import io.netbound.io.table.Grid.Line;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Finds a table's headings among the titles, notes and data around them. */
final class HeadingLine {
    private static final int SEARCHED = 50;

    private HeadingLine() {}

    /** The index of the first line whose headings name what this kind of table must have, or -1. */
    static int find(Grid grid, Kind kind, ReadOptions options) {
        for (int at = 0; at < Math.min(SEARCHED, grid.lines().size()); at++) {
            List<String> cells = cells(grid, at);
            Map<Field, Integer> fields = fields(cells, kind, options);
            boolean heads = switch (kind) {
                case LINKS -> namesEnds(grid, at, cells, fields);
                case NODES -> fields.containsKey(Field.ID) || fields.containsKey(Field.LABEL);
                case SHOCKS -> fields.containsKey(Field.LINKS) || fields.containsKey(Field.NODES);
            };
            if (heads && (cells.size() > 1 || grid.lines().stream().allMatch(line -> line.filled() == 1))) {
                return at;
            }
        }
        return -1;
    }

    /** The index of a line that looks like headings although the essential ones are not among them, or -1. */
    static int guess(Grid grid, Kind kind, ReadOptions options) {
        int first = -1;
        for (int at = 0; at < Math.min(SEARCHED, grid.lines().size()); at++) {
            Line line = grid.lines().get(at);
            if (line.filled() < 2 || line.isComment()) {
                continue;
            }
            if (line.cells().stream().anyMatch(Numbers::isNumber)) {
                break;
            }
            first = first < 0 ? at : first;
            for (Map.Entry<Field, Integer> named :
                    fields(line.cells(), kind, options).entrySet()) {
                if (line.cell(named.getValue()).length() > 1 && !recurs(grid, at, line.cell(named.getValue()))) {
                    return at;
                }
            }
        }
        if (first < 0 || first + 1 == grid.lines().size()) {
            return -1;
        }
        Line line = grid.lines().get(first);
        Line next = grid.lines().get(first + 1);
        boolean overNumbers =
                next.cells().stream().limit(line.cells().size()).skip(2).anyMatch(Numbers::isNumber);
        boolean alone = !recurs(grid, first, line.cell(0)) && !recurs(grid, first, line.cell(1));
        boolean overNumberedNodes = Numbers.isNumber(next.cell(0)) && Numbers.isNumber(next.cell(1));
        return overNumbers
                        || (alone
                                && (overNumberedNodes
                                        || (grid.delimiter() != ' '
                                                && grid.lines().size() > 3)))
                ? first
                : -1;
    }

    /** The cells of a line as headings: an edge list puts them in a comment. */
    static List<String> cells(Grid grid, int at) {
        List<String> cells = grid.lines().get(at).cells();
        return grid.delimiter() == ' ' && cells.get(0).equals("#") ? cells.subList(1, cells.size()) : cells;
    }

    /** The first column that has each role. */
    static Map<Field, Integer> fields(List<String> cells, Kind kind, ReadOptions options) {
        Map<Field, Integer> fields = new EnumMap<>(Field.class);
        for (int column = 0; column < cells.size(); column++) {
            String name = cells.get(column);
            for (ReadOptions.Choice choice : options.choices()) {
                if (choice.kind() == kind
                        && Columns.matches(choice.column(), cells.get(column))
                        && !Numbers.isNumber(choice.column())
                        && !choice.role().equalsIgnoreCase(ReadOptions.IGNORE)) {
                    name = choice.role();
                }
            }
            Headings.Role role = Headings.role(kind, name);
            if (role != null) {
                fields.putIfAbsent(role.field(), column);
            }
        }
        return fields;
    }

    /** "a,b" heads a table of links only if no link names a node a or b. Nodes may be called source and target. */
    private static boolean namesEnds(Grid grid, int at, List<String> cells, Map<Field, Integer> fields) {
        Integer source = fields.get(Field.SOURCE);
        Integer target = fields.get(Field.TARGET);
        if (source == null || target == null) {
            return false;
        }
        if (grid.lines().get(at).isComment()) {
            // A remark such as "# links from A to B" is told from headings by its width.
            return grid.lines().stream()
                    .skip(at)
                    .filter(line -> !line.isComment())
                    .limit(SEARCHED)
                    .anyMatch(line -> line.cells().size() == cells.size());
        }
        if (cells.get(source).length() > 1 && cells.get(target).length() > 1) {
            boolean plain = List.of("target", "to").stream().anyMatch(cells.get(target)::equalsIgnoreCase);
            if (plain && (at == 0 || cells.stream().noneMatch(Numbers::isNumber))) {
                return true;
            }
        }
        return !Numbers.isNumber(cells.size() == 3 ? cells.get(2) : "")
                && grid.lines().size() > at + 1
                && !recurs(grid, at, cells.get(source))
                && !recurs(grid, at, cells.get(target));
    }

    /** Whether a cell of the line at this index also stands in a line that is not a copy of it. */
    static boolean recurs(Grid grid, int at, String name) {
        List<String> own = grid.lines().get(at).cells();
        return !name.isEmpty()
                && grid.lines().stream()
                        .anyMatch(line ->
                                line.cells().contains(name) && !line.cells().equals(own) && !line.isComment());
    }
}
