package io.netbound.io.table;

import io.netbound.io.draft.Limits;
import io.netbound.io.draft.Text;
import io.netbound.io.table.Grid.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a plain edge list into cells: words between spaces, and NetworkX's {'name': value} after them. */
final class SpacedText {
    private static final Pattern DICTIONARY_LINE = Pattern.compile("(?m)^\\S++\\h++\\S++\\h++\\{(?:}|'.*})\\h*+$");
    private static final Pattern ENTRY =
            Pattern.compile("'([^']*+)': (?:'([^']*+)'|np\\.\\w++\\(([^)]*+)\\)|([^,}]*+))");

    private SpacedText() {}

    static boolean hasDictionaries(String text) {
        return text.indexOf('{') >= 0 && DICTIONARY_LINE.matcher(text).find();
    }

    static Grid grid(String text) {
        boolean dictionaries = hasDictionaries(text);
        List<String> headings = new ArrayList<>(List.of("source", "target"));
        List<Line> lines = new ArrayList<>();
        Text.forEachLine(text, (raw, number) -> {
            String line = Text.cell(raw);
            List<String> cells = new ArrayList<>();
            if (line.startsWith("#") || line.startsWith("%") || line.startsWith("//")) {
                cells.add("#");
                cells.addAll(Text.words(line.substring(line.startsWith("//") ? 2 : 1)));
            } else {
                int brace = dictionaries ? line.indexOf(" {") : -1;
                int end = brace >= 0 ? brace : line.indexOf(" # ");
                cells.addAll(Text.words(end < 0 ? line : line.substring(0, end)));
                if (brace >= 0) {
                    addEntries(line.substring(brace), headings, cells);
                }
            }
            Line split = new Line(number, cells);
            if (!split.cells().isEmpty()) {
                lines.add(split);
                Limits.check(lines.size() - 1, Limits.ELEMENTS, "rows");
            }
        });
        if (dictionaries) {
            lines.add(0, new Line(0, headings));
        }
        return new Grid(lines, "line", ' ');
    }

    private static void addEntries(String dictionary, List<String> headings, List<String> cells) {
        for (Matcher entry = ENTRY.matcher(dictionary); entry.find(); ) {
            int column = 2 + headings.subList(2, headings.size()).indexOf(entry.group(1));
            if (column < 2) {
                column = headings.size();
                headings.add(entry.group(1));
                Limits.check(headings.size(), Limits.COLUMNS, "columns or attributes");
            }
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, entry.group(entry.group(2) != null ? 2 : entry.group(3) != null ? 3 : 4));
        }
    }
}
