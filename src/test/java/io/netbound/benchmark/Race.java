package io.netbound.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Exact answers on grids at p = 0.9, beside reliability_tdzdd if its binary is given. */
record Race(Path scratch, Path peer) {
    private static final int RUNS = 3;

    /** Runs of under a second vary far more. */
    private static final int SHORT_RUNS = 11;

    void print() throws IOException {
        System.out.println("| Case | Program | Link order | Whole process | Reliability |\n|---|---|---|---|---|");
        print("13×13 grid, all-terminal", 13, List.of());
        print("11×11 grid, corner to corner", 11, List.of("1", "121"));
    }

    private void print(String name, int side, List<String> terminals) throws IOException {
        List<int[]> byRows = new ArrayList<>();
        for (int node = 1; node <= side * side; node++) {
            if (node % side != 0) {
                byRows.add(new int[] {node, node + 1});
            }
            if (node + side <= side * side) {
                byRows.add(new int[] {node, node + side});
            }
        }
        Path table = Files.writeString(scratch.resolve("race.csv"), "source,target\n" + lines(byRows, "%d,%d%n"));
        if (peer != null) {
            Comparator<int[]> diagonal = Comparator.comparingInt(link -> (link[0] - 1) / side + (link[0] - 1) % side);
            printPeer(name, "diagonals", byRows.stream().sorted(diagonal).toList(), terminals);
        }
        String options =
                "--link-reliability 0.9" + (terminals.isEmpty() ? "" : " --terminals " + String.join(",", terminals));
        Timed own = Timed.median(SHORT_RUNS, Timed.analyze(List.of(table), options));
        row(name, "Netbound", "its own", own, 1 - own.unreliability("estimate"));
    }

    private void printPeer(String name, String order, List<int[]> links, List<String> terminals) throws IOException {
        List<String> command = new ArrayList<>(List.of(peer.toString()));
        // All nodes are listed, since the peer's own switch for that fails when links outnumber them.
        Stream<String> everyNode = links.stream()
                .flatMap(link -> Stream.of(link[0], link[1]))
                .distinct()
                .map(String::valueOf);
        List<String> listed = terminals.isEmpty() ? everyNode.toList() : terminals;
        command.add(Files.writeString(scratch.resolve("links.dat"), lines(links, "%d %d%n"))
                .toString());
        command.add(Files.writeString(scratch.resolve("terminals.dat"), String.join(" ", listed) + "\n")
                .toString());
        command.add(Files.writeString(scratch.resolve("chances.dat"), "0.9 ".repeat(links.size()))
                .toString());
        Timed timed = Timed.median(RUNS, command);
        row(name, "reliability_tdzdd", order, timed, Double.parseDouble(timed.find("prob = (\\S+)")));
    }

    private static String lines(List<int[]> links, String format) {
        return links.stream()
                .map(link -> String.format(Locale.ROOT, format, link[0], link[1]))
                .collect(Collectors.joining());
    }

    private static void row(String name, String program, String order, Timed timed, double reliability) {
        System.out.printf(
                Locale.ROOT, "| %s | %s | %s | %s | %.9f |%n", name, program, order, timed.cost(), reliability);
    }
}
