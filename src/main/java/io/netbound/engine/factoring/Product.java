package io.netbound.engine.factoring;

import io.netbound.engine.core.Bounds;
import io.netbound.model.Chance;
import java.util.List;

/** Independent parts that must all work, as on the two sides of a cut node. Those with the widest bounds take turns. */
record Product(Chance factor, List<Part> parts) implements Part {

    @Override
    public Bounds bounds() {
        Bounds all = Bounds.exact(factor);
        for (Part part : parts) {
            all = all.and(part.bounds());
        }
        return all;
    }

    @Override
    public boolean isDone() {
        return parts.stream().allMatch(Part::isDone);
    }

    @Override
    public void advance() {
        List<Part> open = parts.stream().filter(part -> !part.isDone()).toList();
        double widest = open.stream().mapToDouble(Part::undecided).max().orElse(0);
        for (Part part : open) {
            if (part.undecided() >= Math.min(widest, widest / 2)) {
                part.advance();
            }
        }
    }
}
