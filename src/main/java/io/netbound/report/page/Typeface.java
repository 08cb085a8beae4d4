package io.netbound.report.page;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/**
 * The font of a PDF: Liberation Sans, which comes inside PDFBox and has Latin, Greek and Cyrillic. It also writes the
 * text of pictures, so that this can be selected too.
 */
final class Typeface implements IPdfBoxGraphics2DFontTextDrawer {
    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    /** There is no bold face, so bold letters get an outline of this share of their size. */
    private static final float BOLDNESS = 0.035f;

    private final PDType0Font font;
    private final CmapLookup glyphs;
    private boolean lacked;

    record Style(float size, boolean bold, Color colour) {
        float lineHeight() {
            return 1.38f * size;
        }
    }

    Typeface(PDDocument document) throws IOException {
        try (InputStream file = PDDocument.class.getResourceAsStream(FILE)) {
            TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(Objects.requireNonNull(file)));
            // Ligatures would keep a search for "flow" from finding it.
            face.setEnableGsub(false);
            glyphs = face.getUnicodeCmapLookup();
            font = PDType0Font.load(document, face, true);
        }
    }

    /** Whether any character had to be written as its code. */
    boolean lackedGlyphs() {
        return lacked;
    }

    /** One line that the font can show. A character that it lacks becomes its code, so that names still differ. */
    String printable(String text) {
        StringBuilder shown = new StringBuilder();
        Normalizer.normalize(Html.legible(text).replace('\n', ' '), Normalizer.Form.NFC)
                .codePoints()
                .forEach(letter -> {
                    lacked |= !has(letter);
                    shown.append(
                            has(letter) ? Character.toString(letter) : String.format(Locale.ROOT, "[U+%04X]", letter));
                });
        return shown.toString();
    }

    float width(String printable, float size) {
        try {
            return font.getStringWidth(printable) * size / 1000;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Printable lines that fit the width, broken at spaces where there are any. */
    List<String> wrap(String text, float size, float room) {
        List<String> lines = new ArrayList<>();
        String all = printable(text);
        int start = 0;
        float used = 0;
        for (int at = 0; at < all.length(); at++) {
            used += width(all.substring(at, at + 1), size);
            if (used > room && at > start) {
                int space = all.lastIndexOf(' ', at);
                lines.add(all.substring(start, space > start ? space : at));
                start = space > start ? space + 1 : at;
                used = width(all.substring(start, at + 1), size);
            }
        }
        lines.add(all.substring(start));
        return lines;
    }

    void write(PDPageContentStream page, String printable, Style style, Matrix place) throws IOException {
        page.saveGraphicsState();
        page.setNonStrokingColor(style.colour());
        if (style.bold()) {
            page.setStrokingColor(style.colour());
            page.setLineWidth(BOLDNESS * style.size());
            page.setLineDashPattern(new float[0], 0);
            page.setRenderingMode(RenderingMode.FILL_STROKE);
        }
        page.beginText();
        page.setFont(font, style.size());
        page.setTextMatrix(place);
        page.showText(printable);
        page.endText();
        page.restoreGraphicsState();
    }

    /** Other text in a picture is drawn as outlines, from the system's fonts. */
    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv picture) {
        return plain(text).codePoints().allMatch(this::has);
    }

    /** The picture made room for the text in a font of the system's. It is centred there, and narrowed if it must be. */
    @Override
    public void drawText(AttributedCharacterIterator text, IFontTextDrawerEnv picture) throws IOException {
        String letters = plain(text);
        Font measured = picture.getFont();
        float room = (float) measured.getStringBounds(letters, picture.getFontRenderContext())
                .getWidth();
        float width = width(letters, measured.getSize2D());
        Style style = new Style(
                measured.getSize2D(),
                measured.isBold(),
                picture.getPaint() instanceof Color colour ? colour : Color.BLACK);
        write(
                picture.getContentStream(),
                letters,
                style,
                new Matrix(width > room ? room / width : 1, 0, 0, -1, Math.max(0, room - width) / 2, 0));
    }

    @Override
    public FontMetrics getFontMetrics(Font measured, IFontTextDrawerEnv picture) {
        return picture.getCalculationGraphics().getFontMetrics(measured);
    }

    private boolean has(int letter) {
        return Character.isBmpCodePoint(letter) && glyphs.getGlyphId(letter) > 0;
    }

    private static String plain(CharacterIterator text) {
        StringBuilder letters = new StringBuilder();
        for (char letter = text.first(); letter != CharacterIterator.DONE; letter = text.next()) {
            letters.append(letter);
        }
        text.first();
        return letters.toString();
    }
}
