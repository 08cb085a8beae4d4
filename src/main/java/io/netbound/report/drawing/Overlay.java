package io.netbound.report.drawing;

import io.netbound.model.Link;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Results to show on a drawing. Start from {@link #NONE}. Each part has a caption, which the legend shows. Ids that
 * the network does not have are passed over.
 *
 * @param lit stand out: a cut, a path, the nodes that are cut off
 * @param greyed fade into the background: links that a design leaves out
 * @param proposed are drawn dashed, in place of any link with the same id
 */
public record Overlay(
        @Nullable Heat heat,
        Elements lit,
        String litCaption,
        Elements greyed,
        String greyedCaption,
        List<Link> proposed,
        String proposedCaption) {

    public static final Overlay NONE = new Overlay(null, Elements.NONE, "", Elements.NONE, "", List.of(), "");

    public Overlay withHeat(Heat heat) {
        return new Overlay(heat, lit, litCaption, greyed, greyedCaption, proposed, proposedCaption);
    }

    public Overlay withLit(Elements elements, String caption) {
        return new Overlay(heat, elements, caption, greyed, greyedCaption, proposed, proposedCaption);
    }

    public Overlay withGreyed(Elements elements, String caption) {
        return new Overlay(heat, lit, litCaption, elements, caption, proposed, proposedCaption);
    }

    public Overlay withProposed(List<Link> links, String caption) {
        return new Overlay(heat, lit, litCaption, greyed, greyedCaption, List.copyOf(links), caption);
    }
}
