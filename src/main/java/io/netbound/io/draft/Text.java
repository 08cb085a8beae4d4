package io.netbound.io.draft;

import io.netbound.model.InputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Decodes a file. Every text format comes through here, and gets its text with no byte-order mark and \n line ends. */
public final class Text {
    private static final int HEAD = 1000;
    private static final Pattern DECLARED =
            Pattern.compile("(?:<\\?xml[^>]*encoding|\\bcharset)\\s*=\\s*[\"']?([A-Za-z][\\w.-]*)");

    private Text() {}

    public static String decode(byte[] bytes, Draft draft) {
        Charset marked = unicodeByFirstBytes(bytes);
        Charset known = marked != null ? marked : draft.options().encoding();
        String text = strictly(bytes, known != null ? known : StandardCharsets.UTF_8);
        if (text == null && known != null) {
            throw new InputException("it is not valid " + known + " text. It may be damaged or cut short");
        }
        if (text == null) {
            text = legacy(bytes, draft);
        }
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1a)) {
            end--;
        }
        text = text.substring(0, end);
        if (text.indexOf(0) >= 0) {
            throw new InputException("it is not a text file, nor in a format that Netbound reads");
        }
        return text.replace("\ufeff", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** Without the spaces around it, the no-break and zero-width ones included. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** The words of a line. One in double quotes may hold spaces. */
    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (int at = 0; at < line.length(); at++) {
            int close = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
            if (close >= 0) {
                words.add(line.substring(at + 1, close));
                at = close;
            } else if (!isSpace(line.charAt(at))) {
                int start = at;
                while (at < line.length() && !isSpace(line.charAt(at))) {
                    at++;
                }
                words.add(line.substring(start, at));
            }
        }
        return words;
    }

    /** Visits each line with its number, and puts that number before any error. */
    public static void forEachLine(String text, ObjIntConsumer<String> visitor) {
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            try {
                visitor.accept(lines.next(), ++number);
            } catch (InputException bad) {
                throw bad.at("line " + number);
            }
        }
    }

    /** What stands before a comment mark. */
    public static String before(char mark, String line) {
        int at = line.indexOf(mark);
        return at < 0 ? line : line.substring(0, at);
    }

    public static boolean isSpace(char letter) {
        return letter <= ' ' || (letter >= 0xa0 && (Character.isSpaceChar(letter) || letter == 0x200b));
    }

    private static @Nullable Charset unicodeByFirstBytes(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        int first = ByteBuffer.wrap(bytes).getInt();
        if (first == 0xfffe0000 || first == 0x0000feff) {
            return Charset.forName("UTF-32");
        } else if (first >>> 16 == 0xfffe || (first != 0 && (first & 0x00ff00ff) == 0)) {
            return StandardCharsets.UTF_16LE;
        } else if (first >>> 16 == 0xfeff || (first != 0 && (first & 0xff00ff00) == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return first >>> 8 == 0xefbbbf ? StandardCharsets.UTF_8 : null;
    }

    private static @Nullable String strictly(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        try {
            return text.indexOf('\ufffd') < 0
                    ? text
                    : charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException malformed) {
            return null;
        }
    }

    private static String legacy(byte[] bytes, Draft draft) {
        Matcher declared =
                DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1));
        if (declared.find() && Charset.isSupported(declared.group(1))) {
            String text = strictly(bytes, Charset.forName(declared.group(1)));
            if (text != null && !declared.group(1).regionMatches(true, 0, "utf", 0, 3)) {
                return text;
            }
        }
        Charset guess = guess(bytes);
        draft.warn("The file is not Unicode, and was read as " + guess + ". If names look wrong, give --encoding.");
        return new String(bytes, guess);
    }

    /** Accents stand alone among plain letters. The detector is asked only about other scripts, where it does well. */
    private static Charset guess(byte[] bytes) {
        int alone = 0;
        int together = 0;
        for (int at = 1; at < bytes.length; at++) {
            together += bytes[at] < 0 && bytes[at - 1] < 0 ? 1 : 0;
            alone += bytes[at] < 0 && bytes[at - 1] >= 0 ? 1 : 0;
        }
        if (2 * together >= alone) {
            UniversalDetector detector = new UniversalDetector();
            detector.handleData(bytes);
            detector.dataEnd();
            String name = detector.getDetectedCharset();
            if (name != null && Charset.isSupported(name) && !name.startsWith("UTF")) {
                return Charset.forName(name);
            }
        }
        return Charset.forName("windows-1252");
    }
}
