package io.netbound.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The cases just past what is solved at once, each beside what is asked of it. Links are down with q = 0.001. */
record TargetTable(Inputs inputs, Shapes shapes) {
    private static final String RARE = " --link-unreliability 1e-3 --json --time-limit ";

    void print() {
        System.out.println("| Case | Target | Measured |\n|---|---|---|");
        for (String grid : List.of("grid4661", "grid10000", "grid10480")) {
            for (Path lines : inputs.published("power/large/" + grid + "-lines.csv")) {
                String supply = "analyze " + lines + " --supply --nodes " + lines.resolveSibling(grid + "-buses.csv");
                bounds(grid + ", supply in 10 s", "0.1%, each node 1%", supply + RARE + "10s");
                bounds(grid + ", supply in 2 s", "5%", supply + RARE + "2s");
                Timed ranked = Timed.of(supply.replaceFirst("analyze", "importance") + RARE + "10s");
                row(
                        grid + ", importance in 10 s",
                        "Exact where the answer is",
                        (ranked.output().contains("no wider than")
                                        ? "within " + ranked.find("no wider than (\\S+)") + "% of the largest"
                                        : ranked.find("\"elementsStatus\":\"(\\w+)"))
                                + " in " + ranked.runTime());
                bounds(grid + ", pairwise in 10 s", "1%", "analyze " + lines + " --measure pairwise" + RARE + "10s");
            }
        }
        bounds(
                "Reach on 900 nodes, a quarter of the links one-way, in 10 s",
                "0.01%",
                "analyze " + shapes.roads(900, true) + " --measure reach --terminals 435" + RARE + "10s");
        bounds(
                "42 hops between inner nodes of the 30×30 grid, p = 0.99, in 10 s",
                "10%",
                "analyze " + shapes.grid(900)
                        + " --link-reliability 0.99 --terminals 155,744 --max-hops 42 --json --time-limit 10s");
        bounds(
                "Every node of a tree of 100,000, q = 1e-5",
                "Exact in 3 s",
                "analyze " + shapes.tree(100_000) + " --measure reach --sources 0 --link-unreliability 1e-5 --json");
        importance(
                "900 nodes of streets with failing nodes, reach",
                shapes.roads(900, false) + " --node-unreliability 1e-4 --measure reach --terminals 435");
        inputs.published("water/Net6.inp").forEach(file -> importance("Net6, supply", file + " --supply"));
        for (Path file : inputs.published("water/ky4.inp")) {
            Timed timed = Timed.of("design " + file + " --supply --new-link" + RARE + "10s");
            row(
                    "The best new link for supply in ky4",
                    "Proven in 10 s",
                    timed.find("\"kind\":\"(\\w+)") + " in " + timed.runTime());
        }
        devices();
        figures();
        Timed routed = Timed.of("services " + shapes.grid(10_000) + " --routing protected --services "
                + shapes.services(1000, 10_000) + RARE + "30s");
        row("1,000 protected services on 10,000 nodes", "5 s", routed.outcome() + " in " + routed.runTime());
    }

    /** Net6 is asked with a limit, since the sizes of its outages take all the time that they are given. */
    private void devices() {
        for (Path file : inputs.published("opendss/8500-Node/Protected.dss")) {
            indices("The indices of the IEEE 8500-node feeder", "3 s", file + " --time-limit 2s");
        }
        for (Path file : inputs.published("water/Net6.inp")) {
            indices(
                    "Net6 with its valve layer, with every customer's figure",
                    "10 s",
                    file + " --link-failure mtbf=200000,mttr=8 --time-limit 8s --devices "
                            + file.resolveSibling("valves/Net6-n2.csv"));
        }
        for (int buses : List.of(10_000, 40_000, 160_000)) {
            Timed timed = Timed.of("fault " + shapes.feeder(buses) + " --supply --json --top 1");
            row(
                    String.format(Locale.ROOT, "The worst fault on a radial feeder of %,d buses", buses),
                    "Linear",
                    timed.runTime());
        }
    }

    private static void indices(String name, String target, String input) {
        Timed timed = Timed.of("customers " + input + " --supply --json");
        row(
                name,
                target,
                "SAIDI " + timed.find("\"saidi\":(\\d+\\.?\\d{0,3})") + " h, overlap "
                        + timed.find("\"overlapStatus\":\"(\\w+)") + ", in " + timed.runTime());
    }

    private void figures() {
        for (Path file : inputs.zoo("Kdl")) {
            Timed answer = Timed.of("analyze " + file + RARE + "60s");
            Timed swept = Timed.of(
                    "sweep " + file + " --vary link-unreliability --from 1e-5 --to 0.1 --log --points 100 --json");
            row(
                    "A sweep of 100 points on Kdl",
                    "3 times one answer",
                    String.format(
                            Locale.ROOT,
                            "%s in %.1f times %.1f s",
                            swept.status(),
                            swept.seconds() / answer.seconds(),
                            answer.seconds()));
        }
        for (Path file : inputs.published("water/Net3.inp")) {
            Timed timed = Timed.of("analyze " + file + " --supply --error-factor 3" + RARE + "60s");
            row(
                    "Uncertain figures on Net3, supply",
                    "5 s",
                    String.format(
                            Locale.ROOT, "%s samples in %.1f s", timed.find("\"samples\":(\\d+)"), timed.seconds()));
        }
        Timed counted = Timed.of("polynomial " + shapes.grid(100) + " --json");
        row(
                "The polynomial of the 10×10 grid",
                "5 s",
                String.format(Locale.ROOT, "%s in %.1f s", counted.status(), counted.seconds()));
    }

    private static void bounds(String name, String target, String command) {
        Timed timed = Timed.of(command);
        double widest = timed.widestNode();
        row(
                name,
                target,
                timed.outcome() + (widest > 0 ? String.format(Locale.ROOT, ", each node %.2g%%", 100 * widest) : "")
                        + " in " + timed.runTime());
    }

    private static void importance(String name, String input) {
        Timed answer = Timed.of("analyze " + input + RARE + "60s");
        Timed timed = Timed.of("importance " + input + RARE + "60s");
        row(
                "Importance: " + name,
                "Exact in 4 times the answer's time",
                String.format(
                        Locale.ROOT,
                        "%s in %.1f times %.1f s",
                        timed.find("\"elementsStatus\":\"(\\w+)"),
                        timed.seconds() / answer.seconds(),
                        answer.seconds()));
    }

    private static void row(String name, String target, String measured) {
        System.out.println("| " + name + " | " + target + " | " + measured + " |");
    }
}
