package io.netbound.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.netbound.analysis.Interval;
import io.netbound.analysis.Method;
import io.netbound.analysis.Result;
import io.netbound.analysis.Witness;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The JSON fields of a result. Scripts depend on them, so fields may be added but never renamed or removed. */
final class ResultJson {
    private ResultJson() {}

    /** The fields that every subcommand with a result prints. */
    static void common(JsonGenerator out, Result result) throws IOException {
        common(out, result, result.method().id(), result.seconds());
    }

    /** The same, for a subcommand whose method and time are not those of the one analysis. */
    static void common(JsonGenerator out, Result result, String method, double seconds) throws IOException {
        out.writeStringField("measure", result.question().measure().id());
        strings(out, "terminals", result.question().terminals());
        out.writeStringField("method", method);
        answer(out, result);
        out.writeStringField("verdict", result.verdict() == null ? null : id(result.verdict()));
        out.writeStringField("ending", id(result.ending()));
        out.writeNumberField("steps", result.steps());
        if (result.method() == Method.FACTORING) {
            out.writeNumberField("recursions", result.steps());
        }
        out.writeNumberField("seconds", Math.rint(seconds * 1e4) / 1e4);
    }

    /** The status and the figures alone. */
    static void answer(JsonGenerator out, Result result) throws IOException {
        out.writeStringField("status", id(result.status()));
        interval(out, "reliability", result.reliability());
        interval(out, "unreliability", result.unreliability());
        if (result.expected() != null) {
            interval(out, "expected", result.expected());
        }
    }

    /** The figure of each node, and the paths and cuts, where the result has them. */
    static void details(JsonGenerator out, Result result) throws IOException {
        if (!result.nodeUnreliability().isEmpty()) {
            out.writeObjectFieldStart("nodeUnreliability");
            for (Map.Entry<String, Double> node : result.nodeUnreliability().entrySet()) {
                out.writeNumberField(node.getKey(), node.getValue());
            }
            out.writeEndObject();
        }
        if (!result.witnesses().isEmpty()) {
            out.writeArrayFieldStart("witnesses");
            for (Witness witness : result.witnesses()) {
                out.writeStartObject();
                out.writeStringField("kind", id(witness.kind()));
                strings(out, "links", witness.links());
                strings(out, "nodes", witness.nodes());
                strings(out, "shocks", witness.shocks());
                out.writeNumberField("contribution", witness.contribution());
                out.writeEndObject();
            }
            out.writeEndArray();
        }
    }

    static void interval(JsonGenerator out, String name, Interval interval) throws IOException {
        out.writeObjectFieldStart(name);
        out.writeNumberField("lower", interval.lower());
        out.writeNumberField("upper", interval.upper());
        out.writeNumberField("estimate", interval.estimate());
        out.writeEndObject();
    }

    static void strings(JsonGenerator out, String name, List<String> values) throws IOException {
        out.writeFieldName(name);
        out.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    /** OUT_OF_TIME is out-of-time. */
    static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
