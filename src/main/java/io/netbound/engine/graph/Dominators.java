package io.netbound.engine.graph;

import io.netbound.engine.problem.Problem;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;

/**
 * What each link and node alone cuts off from a root. It is the {@link DominatorTree} of the graph in which each link is
 * a vertex too, numbered as its event is.
 */
public final class Dominators {
    private final Problem problem;
    private final DominatorTree tree;

    /** @param dead a flag for each link and node that is down */
    public Dominators(Problem problem, int root, boolean[] dead) {
        this.problem = problem;
        // One more vertex stands before the root, which may be down itself.
        int start = dead.length;
        DominatorTree.ArcLists out = new DominatorTree.ArcLists(start + 1, 4 * problem.linkCount() + 1);
        DominatorTree.ArcLists in = new DominatorTree.ArcLists(start + 1, 4 * problem.linkCount() + 1);
        BiConsumer<Integer, Integer> arc = (from, to) -> {
            if (!dead[to]) {
                out.add(from, to);
                in.add(to, from);
            }
        };
        arc.accept(start, problem.nodeEvent(root));
        for (int link = 0; link < problem.linkCount(); link++) {
            int from = problem.nodeEvent(problem.from()[link]);
            int to = problem.nodeEvent(problem.to()[link]);
            arc.accept(from, link);
            arc.accept(link, to);
            if (!problem.directed()[link]) {
                arc.accept(to, link);
                arc.accept(link, from);
            }
        }
        tree = new DominatorTree(out, in, start);
    }

    /** For each element, the sum of the values of the nodes that are cut off when it is down, itself among them. */
    public double[] sumsBehind(IntToDoubleFunction valueOfNode) {
        double[] sums = new double[tree.above.length];
        for (int place = tree.order.length - 1; place > 0; place--) {
            int element = tree.order[place];
            sums[element] +=
                    element < problem.linkCount() ? 0 : valueOfNode.applyAsDouble(element - problem.linkCount());
            sums[tree.above[element]] += sums[element];
        }
        return Arrays.copyOf(sums, sums.length - 1);
    }
}
