package io.netbound.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** Each subcommand on ever larger networks, to find where its time or its gap jumps. */
record GrowthTable(Shapes shapes, List<Integer> sizes, int seconds) {
    /** A gap is marked if it is above 1%, and ten times that of the size before. */
    private static final double WIDE = 0.01;

    void print() {
        System.out.println("| Shape | Subcommand | "
                + sizes.stream()
                        .map(size -> String.format(Locale.ROOT, "%,d nodes", size))
                        .collect(Collectors.joining(" | "))
                + " |\n|---|---|" + "---|".repeat(sizes.size()));
        print("Tree", shapes::tree, size -> 1);
        print("Roads", size -> shapes.roads(size, false), size -> 1 + size / 500);
        print("Grid", shapes::grid, size -> size / 20);
    }

    private void print(String shape, IntFunction<Path> network, IntUnaryOperator sources) {
        Map<String, List<String>> cells = new LinkedHashMap<>();
        Map<String, Double> gaps = new HashMap<>();
        for (int size : sizes) {
            Path file = network.apply(size);
            double reading = Timed.of("info " + file).seconds();
            String fed = "--measure reach --sources " + Shapes.someNodes(sources.applyAsInt(size), size);
            commands(file, fed, shapes.services(200, size)).forEach((name, command) -> {
                String figures = name.startsWith("`lifetime`")
                        ? " --link-failure failure_rate=1e-6"
                        : " --link-unreliability 1e-3";
                Timed timed = Timed.of(command + figures + " --json --time-limit " + seconds + "s");
                double gap = timed.gap();
                boolean jumps = gap > WIDE && gap > 10 * gaps.getOrDefault(name, 1.0);
                gaps.put(name, gap);
                double working = Math.max(0, timed.seconds() - (name.equals("`compare`") ? 2 : 1) * reading);
                cells.computeIfAbsent(name, first -> new ArrayList<>())
                        .add(String.format(Locale.ROOT, working > seconds + 1 ? "**%.1f s**, " : "%.1f s, ", working)
                                + (jumps ? "**" + timed.outcome() + "**" : timed.outcome()));
            });
        }
        cells.forEach((name, row) ->
                System.out.println("| " + shape + " | " + name + " | " + String.join(" | ", row) + " |"));
    }

    private Map<String, String> commands(Path file, String fed, Path services) {
        Map<String, String> commands = new LinkedHashMap<>();
        commands.put("`analyze`, all-terminal", "analyze " + file);
        commands.put("`analyze`, pairwise", "analyze " + file + " --measure pairwise");
        commands.put(
                "`analyze --report`",
                "analyze " + file + " " + fed + " --report " + shapes.scratch().resolve("report.html"));
        for (String subcommand : List.of("customers", "importance", "cuts", "lifetime", "tornado")) {
            commands.put("`" + subcommand + "`", subcommand + " " + file + " " + fed);
        }
        commands.put("`sweep`", "sweep " + file + " --vary link-unreliability --from 1e-5 --to 1e-3 --log " + fed);
        commands.put("`compare`", "compare " + file + " " + file + " " + fed);
        commands.put("`design --new-link`", "design " + file + " --new-link " + fed);
        commands.put("`services`, protected", "services " + file + " --routing protected --services " + services);
        commands.put("`services`, any path", "services " + file + " --services " + services);
        return commands;
    }
}
