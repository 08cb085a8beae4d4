package io.netbound.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.netbound.design.Design;
import io.netbound.design.DesignMethod;
import io.netbound.design.NewLinks;
import io.netbound.design.Optimality;
import io.netbound.design.Outcome;
import io.netbound.model.Link;
import java.io.IOException;
import java.util.List;

/** The JSON fields of a design. Scripts depend on them, so fields may be added but never renamed or removed. */
final class DesignJson {
    private DesignJson() {}

    static void write(JsonGenerator out, Outcome outcome) throws IOException {
        ResultJson.common(
                out, outcome.result(), outcome.method().id(), outcome.result().seconds());
        choice(out, outcome.design().links(), outcome.design().cost());
        Optimality optimality = outcome.optimality();
        optimality(out, optimality.kind());
        if (optimality.kind() != Optimality.Kind.UNKNOWN) {
            out.writeNumberField("gap", optimality.gap(outcome.design()));
        }
        if (optimality.kind() == Optimality.Kind.BOUNDED || optimality.kind() == Optimality.Kind.STATISTICAL) {
            out.writeNumberField("leastUnreliability", optimality.floor());
        }
        out.writeEndObject();
        Outcome.Twin twin = outcome.ifIndependent();
        if (twin != null) {
            out.writeObjectFieldStart("chosenAsIfIndependent");
            fields(out, twin.design());
            ResultJson.interval(out, "seemingUnreliability", twin.seeming().unreliability());
            out.writeEndObject();
        }
        if (!outcome.curve().isEmpty()) {
            out.writeArrayFieldStart("curve");
            for (Design point : outcome.curve()) {
                out.writeStartObject();
                fields(out, point);
                out.writeEndObject();
            }
            out.writeEndArray();
        }
    }

    static void write(JsonGenerator out, NewLinks found) throws IOException {
        ResultJson.common(
                out, found.after(), DesignMethod.EXACT.id(), found.after().seconds());
        choice(
                out,
                found.best(),
                found.ranked().isEmpty() ? 0 : found.ranked().get(0).cost());
        optimality(out, found.proven() ? Optimality.Kind.PROVEN : Optimality.Kind.UNKNOWN);
        out.writeEndObject();
        out.writeObjectFieldStart("before");
        ResultJson.answer(out, found.before());
        out.writeEndObject();
        out.writeArrayFieldStart("newLinks");
        for (Design design : found.ranked()) {
            out.writeStartObject();
            out.writeStringField("source", design.links().get(0).source());
            out.writeStringField("target", design.links().get(0).target());
            fields(out, design);
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    /** Leaves the object open. */
    private static void optimality(JsonGenerator out, Optimality.Kind kind) throws IOException {
        out.writeObjectFieldStart("optimality");
        out.writeStringField("kind", ResultJson.id(kind));
    }

    private static void fields(JsonGenerator out, Design design) throws IOException {
        choice(out, design.links(), design.cost());
        out.writeStringField("status", ResultJson.id(design.answer().status()));
        ResultJson.interval(out, "reliability", design.answer().reliability());
        ResultJson.interval(out, "unreliability", design.answer().unreliability());
    }

    private static void choice(JsonGenerator out, List<Link> links, double cost) throws IOException {
        ResultJson.strings(out, "links", links.stream().map(Link::id).toList());
        out.writeNumberField("cost", cost);
    }
}
