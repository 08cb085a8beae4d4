package io.netbound.report.page;

import io.netbound.present.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A report as one workbook: its words on the first sheet, and a sheet for each table with all its rows. It has no formula. */
final class Xlsx {
    private static final int LONGEST_NAME = 27;
    private static final int LONGEST_CELL = 32_767;
    private static final int WIDEST_COLUMN = 90;
    private static final int ROWS_MEASURED = 100;
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Workbook workbook;
    private final Set<String> names = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();

    private Xlsx(Workbook workbook) {
        this.workbook = workbook;
    }

    /** Returns in sentences what the sheets could not hold. */
    static List<String> write(Report report, OutputStream out) throws IOException {
        Xlsx xlsx = new Xlsx(new Workbook(out, "Netbound", null));
        List<List<Object>> words = new ArrayList<>(List.of(
                List.of("Report", report.title()),
                List.of("", report.byline()),
                List.of("Verdict", report.lead().text())));
        for (Section section : report.sections()) {
            for (Block block : section.blocks()) {
                if (block instanceof Paragraph paragraph) {
                    words.add(List.of(section.title(), paragraph.text()));
                }
            }
        }
        xlsx.sheet("Report", words);
        for (Section section : report.sections()) {
            for (Table table : section.tables()) {
                xlsx.sheet(table.listing().title(), table.listing().values());
            }
        }
        xlsx.workbook.finish();
        return xlsx.warnings.stream().distinct().toList();
    }

    private void sheet(String title, List<List<Object>> rows) throws IOException {
        Worksheet sheet = workbook.newWorksheet(unusedName(title));
        if (rows.size() > Worksheet.MAX_ROWS) {
            warnings.add("A sheet cannot hold all the rows of “" + title + "”. A CSV file does.");
        }
        for (int row = 0; row < Math.min(rows.size(), Worksheet.MAX_ROWS); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                Object value = rows.get(row).get(column);
                if (value instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (!value.toString().isEmpty()) {
                    sheet.value(row, column, text(value.toString(), title));
                }
            }
        }
        for (int column = 0; column < rows.get(0).size(); column++) {
            int at = column;
            int widest = rows.stream()
                    .limit(ROWS_MEASURED)
                    .mapToInt(row -> row.get(at) instanceof String text ? text.length() : 11)
                    .max()
                    .orElse(0);
            sheet.width(column, Math.min(widest, WIDEST_COLUMN) + 2.0);
            if (widest > WIDEST_COLUMN) {
                sheet.range(0, column, Math.min(rows.size(), ROWS_MEASURED) - 1, column)
                        .style()
                        .wrapText(true)
                        .set();
            }
            sheet.style(0, column).bold().set();
        }
        sheet.freezePane(0, 1);
        sheet.finish();
    }

    /** A spreadsheet would read _x0041_ as A, unless its underscore is itself written so. */
    private String text(String text, String title) {
        if (text.length() > LONGEST_CELL) {
            warnings.add(
                    "A cell of “" + title + "” is cut to the length that a sheet allows. A CSV file has it whole.");
        }
        return ESCAPE.matcher(Html.legible(text.substring(0, Math.min(text.length(), LONGEST_CELL))))
                .replaceAll("_x005F_");
    }

    private String unusedName(String title) {
        String name = Words.shortened(
                title.replaceFirst(" ?[:(,].*", "")
                        .replaceAll("[\\\\/?*\\[\\]']", " ")
                        .strip(),
                LONGEST_NAME);
        String free = name;
        for (int number = 2; !names.add(free.toLowerCase(Locale.ROOT)); number++) {
            free = name + " " + number;
        }
        return free;
    }
}
