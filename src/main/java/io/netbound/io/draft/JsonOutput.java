package io.netbound.io.draft;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;

/** Writes JSON, through Jackson's streaming generator. */
public final class JsonOutput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private JsonOutput() {}

    /** A generator that writes all on one line. */
    public static JsonGenerator compact(Writer out) throws IOException {
        return FACTORY.createGenerator(out);
    }

    /** A generator that indents two levels and keeps what is deeper on one line: one element a line, for diffs. */
    public static JsonGenerator indented(Writer out) throws IOException {
        return compact(out).setPrettyPrinter(new ElementPerLine());
    }

    /** Writes fields under their names, with numbers and booleans bare. */
    public static void write(JsonGenerator out, Map<ElementField, String> fields) throws IOException {
        for (Map.Entry<ElementField, String> entry : fields.entrySet()) {
            out.writeFieldName(entry.getKey().id());
            if (entry.getKey().isNumeric() || entry.getKey().isFlag()) {
                out.writeRawValue(entry.getValue());
            } else {
                out.writeString(entry.getValue());
            }
        }
    }

    private static final class ElementPerLine extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;
        private static final int INDENTED_LEVELS = 2;

        @Override
        public void beforeObjectEntries(JsonGenerator out) throws IOException {
            breakLine(out, 0, "");
        }

        @Override
        public void beforeArrayValues(JsonGenerator out) throws IOException {
            breakLine(out, 0, "");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            out.writeRaw(',');
            breakLine(out, 0, " ");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            writeObjectEntrySeparator(out);
        }

        @Override
        public void writeEndObject(JsonGenerator out, int entries) throws IOException {
            close(out, entries, '}');
        }

        @Override
        public void writeEndArray(JsonGenerator out, int values) throws IOException {
            close(out, values, ']');
        }

        private static void close(JsonGenerator out, int count, char bracket) throws IOException {
            if (count > 0) {
                breakLine(out, 1, "");
            }
            out.writeRaw(bracket);
        }

        private static void breakLine(JsonGenerator out, int outdent, String otherwise) throws IOException {
            int depth = out.getOutputContext().getNestingDepth();
            out.writeRaw(depth <= INDENTED_LEVELS ? "\n" + "  ".repeat(depth - outdent) : otherwise);
        }
    }
}
