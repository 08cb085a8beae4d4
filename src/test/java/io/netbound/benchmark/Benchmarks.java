package io.netbound.benchmark;

import io.netbound.engine.exact.join.JoinBenchmark;
import io.netbound.ui.shell.WindowBenchmark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the tables of docs/benchmarks.md. */
@Command(name = ".ci/benchmark", mixinStandardHelpOptions = true)
public final class Benchmarks implements Callable<Integer> {
    enum Table {
        RACE,
        EXACT,
        BOUNDS,
        TARGETS,
        GROWTH,
        MODELS,
        METHODS,
        INSIGHT,
        OWNERS,
        MAPS,
        WINDOW,
        START,
        DESIGN,
        FLOORS,
        SEEDS,
        SAA,
        LINKS,
        KERNEL
    }

    @Parameters(description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    List<Table> tables = List.of(Table.values());

    @Option(names = "--peer", description = "The binary of reliability_tdzdd.")
    Path peer;

    @Option(names = "--networks", description = "A folder with topology-zoo/graphml, power and water in it.")
    Path networks = Path.of("networks");

    @Option(names = "--design-seconds", description = "The time limit of each design method. Default: 30.")
    int designSeconds = 30;

    @Option(names = "--sizes", split = ",", description = "The nodes in the growth table. Default: 500,5000,50000.")
    List<Integer> sizes = List.of(500, 5000, 50_000);

    @Option(names = "--growth-seconds", description = "The time limit in the growth table. Default: 10.")
    int growthSeconds = 10;

    private Inputs inputs;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws Exception {
        inputs = new Inputs(Files.createDirectories(Path.of("target", "benchmark")), networks);
        for (Table table : tables) {
            System.out.println("\n## " + table.name().toLowerCase(Locale.ROOT) + "\n");
            switch (table) {
                case RACE -> new Race(inputs.scratch(), peer).print();
                case EXACT -> printExact();
                case BOUNDS -> printBounds();
                case TARGETS -> new TargetTable(inputs, new Shapes(inputs.scratch())).print();
                case GROWTH -> new GrowthTable(new Shapes(inputs.scratch()), sizes, growthSeconds).print();
                case MODELS -> new FailureModelTable(inputs).print();
                case METHODS -> printMethods();
                case INSIGHT -> printInsight();
                case OWNERS -> new OwnerTables(inputs).print();
                case MAPS -> new MapTable(inputs).print();
                case WINDOW -> WindowBenchmark.main(new String[0]);
                case START -> new StartTable(inputs).print();
                case DESIGN -> new DesignTables(Duration.ofSeconds(designSeconds)).print();
                case FLOORS -> largeDesigns().printFloors();
                case SEEDS -> largeDesigns().printSeeds();
                case SAA -> largeDesigns().printSaa();
                case LINKS -> largeDesigns().printNewLinks();
                case KERNEL -> org.openjdk.jmh.Main.main(new String[] {JoinBenchmark.class.getName()});
            }
        }
        return 0;
    }

    private LargeDesignTables largeDesigns() {
        return new LargeDesignTables(inputs, Duration.ofSeconds(designSeconds));
    }

    private void printExact() throws IOException {
        System.out.println("| Case | Whole process | Status | Unreliability |\n|---|---|---|---|");
        String rare = "--link-unreliability 1e-4";
        String usual = "--link-unreliability 0.01";
        exact("Kdl (754 nodes), all-terminal", inputs.zoo("Kdl"), usual);
        exact("Every Topology Zoo network, in one run", inputs.wholeZoo(), usual);
        exact("14×14 grid, all-terminal, p = 0.9", inputs.grid(14), "--link-reliability 0.9 --time-limit 60s");
        exact("15×15 grid, all-terminal, p = 0.9", inputs.grid(15), "--link-reliability 0.9 --time-limit 60s");
        exact("16×16 grid, all-terminal, p = 0.9", inputs.grid(16), "--link-reliability 0.9 --time-limit 60s");
        exact("Net6 (3,356 nodes), q = 1e-4", inputs.published("water/Net6.inp"), rare);
        exact("case1354pegase, q = 1e-4", inputs.published("power/case1354pegase.m"), rare);
        exact("case1354pegase, q = 0.005", inputs.published("power/case1354pegase.m"), "--link-unreliability 0.005");
        exact(
                "Kdl, two terminals, failing nodes",
                inputs.zoo("Kdl"),
                usual + " --node-unreliability 1e-3 --terminals 0,753");
        exact("Cogentco, all 19,306 pairs", inputs.zoo("Cogentco"), usual + " --measure pairwise");
        exact("Cogentco, 50 shocks of 4 links", inputs.zooWithShocks("Cogentco", 50), "");
        String hops = "--link-reliability 0.7 --max-hops 12 --terminals 0,14";
        exact("Intellifiber, 12 hops", inputs.zoo("Intellifiber"), hops);
        exact("The same by `factoring`", inputs.zoo("Intellifiber"), hops + " --method factoring");
        Timed read = Timed.median(
                3, List.of("./netbound", "info", inputs.millionLinks().toString()));
        System.out.printf(
                "| `info` on a CSV of a million links, each with its own reliability | %s | | |%n", read.cost());
    }

    private void printBounds() throws IOException {
        header();
        bounded("30×30 grid, corner to corner, p = 0.9", inputs.grid(30), "--link-reliability 0.9 --terminals 1,900");
        bounded("30×30 grid, all-terminal, p = 0.99", inputs.grid(30), "--link-reliability 0.99");
        bounded("30×30 grid, all-terminal, p = 0.9", inputs.grid(30), "--link-reliability 0.9");
        bounded("The same in 1 s", inputs.grid(30), "--link-reliability 0.9 --time-limit 1s");
        bounded("14×14 grid, all-terminal, p = 0.9, in 1 s", inputs.grid(14), "--link-reliability 0.9 --time-limit 1s");
        for (String works : List.of("0.99", "0.9")) {
            bounded(
                    "30×30 grid, reach from the middle, p = " + works,
                    inputs.grid(30),
                    "--measure reach --terminals 435 --link-reliability " + works);
            bounded(
                    "30×30 grid, pairwise, p = " + works,
                    inputs.grid(30),
                    "--measure pairwise --link-reliability " + works);
        }
        String inner = "--link-reliability 0.99 --terminals 156,745 ";
        bounded("30×30 grid, a flow of 2 between inner nodes, p = 0.99", inputs.grid(30), inner + "--demand 2");
        bounded("The same nodes, 38 links apart, in 42 hops", inputs.grid(30), inner + "--max-hops 42");
        bounded(
                "100×100 grid, corner to corner, p = 0.99",
                inputs.grid(100),
                "--link-reliability 0.99 --terminals 1,10000");
        bounded("100×100 grid, all-terminal, p = 0.99", inputs.grid(100), "--link-reliability 0.99");
        bounded(
                "case2383wp, all-terminal, q = 1e-4",
                inputs.published("power/pglib_opf_case2383wp_k.m"),
                "--link-unreliability 1e-4");
        bounded(
                "30×30 grid, corner to corner in 60 hops, p = 0.99",
                inputs.grid(30),
                "--link-reliability 0.99 --terminals 1,900 --max-hops 60");
        bounded(
                "Two random rings on 1,000 nodes, two terminals",
                inputs.expander(1000),
                "--link-reliability 0.99 --terminals 0,1");
        bounded("Two random rings on 1,000 nodes, all-terminal", inputs.expander(1000), "--link-reliability 0.99");
        for (int[] sizeAndDegree : new int[][] {{600, 5}, {1500, 5}, {1500, 8}}) {
            String name = "Geometric, " + sizeAndDegree[0] + " nodes of mean degree " + sizeAndDegree[1];
            bounded(name + ", two terminals", inputs.geometric(sizeAndDegree[0], sizeAndDegree[1], false), "");
            bounded(name + ", all-terminal", inputs.geometric(sizeAndDegree[0], sizeAndDegree[1], true), "");
        }
    }

    private void printMethods() throws IOException {
        header();
        bounded("`paths-cuts`, aircraft sample", Inputs.sample("aircraft"), "--method paths-cuts");
        bounded(
                "`paths-cuts`, 8×8 grid corner to corner, q = 0.01",
                inputs.grid(8),
                "--method paths-cuts --link-unreliability 0.01 --terminals 1,64");
        bounded(
                "`factoring`, Kdl, all-terminal, q = 0.01",
                inputs.zoo("Kdl"),
                "--method factoring --link-unreliability 0.01");
        bounded(
                "`monte-carlo`, dodecahedron, q = 1e-6, 5 s",
                Inputs.sample("dodecahedron"),
                "--method monte-carlo --link-unreliability 1e-6 --time-limit 5s");
    }

    private void printInsight() {
        System.out.println(
                "| Case | `analyze` | Subcommand | Whole process | Without start-up | Outcome |\n|---|---|---|---|---|---|");
        String usual = "--link-unreliability 0.01";
        beside("importance", "Kdl, all-terminal", inputs.zoo("Kdl"), usual);
        beside("importance", "Net6, q = 1e-4", inputs.published("water/Net6.inp"), "--link-unreliability 1e-4");
        beside("importance", "10×10 grid, all-terminal", inputs.grid(10), usual);
        beside("importance", "12×12 grid, all-terminal", inputs.grid(12), usual);
        beside("cuts", "100×100 grid, corner to corner, top 20", inputs.grid(100), usual + " --terminals 1,10000");
        beside("cuts", "100×100 grid, all-terminal, top 20", inputs.grid(100), usual);
    }

    /** The grids that cuts are timed on are too wide for an analysis to end, so they have none beside them. */
    private static void beside(String subcommand, String name, List<Path> files, String options) {
        if (files.isEmpty()) {
            return;
        }
        boolean cuts = subcommand.equals("cuts");
        List<String> command = new ArrayList<>(Timed.analyze(files, options));
        String seconds = "\"seconds\":([^,}]+)";
        Timed plain = cuts ? null : Timed.median(3, command);
        command.set(1, subcommand);
        Timed timed = Timed.median(3, command);
        System.out.printf(
                "| %s | %s | `%s` | %s | %s s | %s |%n",
                name,
                cuts ? "" : plain.cost() + "; " + plain.find(seconds) + " s without start-up",
                subcommand,
                timed.cost(),
                timed.find(seconds),
                cuts ? "complete: " + timed.find("\"complete\":(\\w+)") : timed.find("\"elementsStatus\":\"(\\w+)"));
    }

    private static void header() {
        System.out.println(
                "| Case | First bounds | Stopped at | Status | Unreliability | Gap |\n|---|---|---|---|---|---|");
    }

    private static void exact(String name, List<Path> files, String options) {
        if (!files.isEmpty()) {
            Timed timed = Timed.median(3, Timed.analyze(files, options));
            String value = files.size() > 1 ? "" : String.format(Locale.ROOT, "%.9g", timed.unreliability("estimate"));
            System.out.printf(
                    "| %s | %s | %s | %s |%n",
                    name, timed.cost(), timed.output().contains("bounded") ? "bounded" : timed.status(), value);
        }
    }

    private void bounded(String name, List<Path> files, String options) throws IOException {
        if (files.isEmpty()) {
            return;
        }
        Path trace = inputs.scratch().resolve("trace.csv");
        List<String> command = new ArrayList<>(
                Timed.analyze(files, options + (options.contains("--time-limit") ? "" : " --time-limit 10s")));
        command.addAll(List.of("--trace", trace.toString()));
        Timed timed = Timed.median(1, command);
        double lower = timed.unreliability("lower");
        double upper = timed.unreliability("upper");
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s | %.1f s | %s | %.6g to %.6g | %.2g%% |%n",
                name,
                firstBounds(trace),
                Double.parseDouble(timed.find("\"seconds\":([^,}]+)")),
                timed.status(),
                lower,
                upper,
                100 * (upper - lower) / upper);
    }

    /** When neither bound on unreliability was trivial any longer. */
    private static double firstBounds(Path trace) throws IOException {
        List<List<String>> rows = Files.readAllLines(trace).stream()
                .map(line -> List.of(line.split(",")))
                .toList();
        List<String> header = rows.get(0);
        return rows.stream()
                .skip(1)
                .filter(row -> Double.parseDouble(row.get(header.indexOf("unreliability_lower"))) > 0)
                .filter(row -> Double.parseDouble(row.get(header.indexOf("unreliability_upper"))) < 1)
                .mapToDouble(row -> Double.parseDouble(row.get(header.indexOf("seconds"))))
                .findFirst()
                .orElse(Double.NaN);
    }
}
