package io.netbound.insight;

import io.netbound.analysis.Interval;
import io.netbound.analysis.Status;
import io.netbound.model.Chance;
import java.util.Comparator;
import java.util.List;

/** The answer at each of some times, or for each of some chances of a link's failure. It may have no points. */
public record Curve(List<Point> points) {
    public static final Curve NONE = new Curve(List.of());

    public record Point(double at, Status status, Interval reliability, Interval unreliability) {
        static Point exact(double at, Chance chance) {
            return new Point(
                    at,
                    Status.EXACT,
                    new Interval(chance.up(), chance.up(), chance.up()),
                    new Interval(chance.down(), chance.down(), chance.down()));
        }
    }

    /** That of its least certain point. */
    public Status status() {
        return points.stream().map(Point::status).max(Comparator.naturalOrder()).orElse(Status.EXACT);
    }

    public boolean isEmpty() {
        return points.isEmpty();
    }
}
