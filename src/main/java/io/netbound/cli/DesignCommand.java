package io.netbound.cli;

import io.netbound.analysis.Document;
import io.netbound.analysis.Options;
import io.netbound.analysis.Result;
import io.netbound.design.DesignGoal;
import io.netbound.design.DesignMethod;
import io.netbound.design.DesignOutcome;
import io.netbound.design.DesignProblem;
import io.netbound.design.Designer;
import io.netbound.design.NearbyCandidates;
import io.netbound.design.NewLinkRanking;
import io.netbound.design.SingleLinkGoal;
import io.netbound.io.NetworkFiles;
import io.netbound.io.draft.ReadOptions;
import io.netbound.model.Chance;
import io.netbound.model.Device.DeviceKind;
import io.netbound.model.InputException;
import io.netbound.present.Reading;
import io.netbound.report.content.FindingSection;
import io.netbound.report.design.DesignPages;
import io.netbound.report.design.DesignWords;
import io.netbound.report.page.Section;
import io.netbound.study.Budget;
import io.netbound.study.Sheet;
import io.netbound.study.Study;
import io.netbound.study.Topic;
import io.netbound.study.inquiry.Headline;
import io.netbound.study.inquiry.Inquiry;
import io.netbound.study.supply.CustomersFinding;
import io.netbound.study.switching.NewDevicesFinding;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code netbound design}: which links to build. */
@Command(
        description =
                "Choose the links to build: for a budget, for a target, or one new or doubled link. Or place devices.")
final class DesignCommand extends RunCommand {
    /** The rest of the time is for the answer with the new devices. */
    private static final double SHARE_FOR_PLACING = 0.8;

    @Option(names = "--budget", paramLabel = "B", order = 1, description = "The most that the new links may cost.")
    @Nullable
    Double budget;

    @Option(
            names = "--target",
            paramLabel = "R",
            order = 2,
            description = "Find the cheapest design that is this reliable.")
    @Nullable
    Chance target;

    @Option(names = "--curve", order = 3, description = "Find the most reliable design at every cost.")
    boolean curve;

    @Option(names = "--new-link", order = 4, description = "Rank the single links that the network lacks.")
    boolean newLink;

    @Option(names = "--double-link", order = 4, description = "Rank the links by what a twin beside each would gain.")
    boolean doubleLink;

    @Option(
            names = "--new-switches",
            paramLabel = "N",
            order = 4,
            converter = Converters.Count.class,
            description = "Choose the link ends at which N more switches leave the least SAIDI.")
    @Nullable
    Integer newSwitches;

    @Option(
            names = "--new-valves",
            paramLabel = "N",
            order = 4,
            converter = Converters.Count.class,
            description = "The same for valves.")
    @Nullable
    Integer newValves;

    @Option(
            names = "--for-services",
            order = 5,
            description = "Judge by the services' SLAs, and then by their mean availability.")
    boolean forServices;

    @Option(
            names = "--price-per-km",
            paramLabel = "P",
            order = 6,
            description =
                    "What a new link costs. For a budget, a target or a curve, links between near nodes become candidates.")
    @Nullable
    Double pricePerKm;

    @Option(
            names = "--neighbours",
            paramLabel = "N",
            order = 7,
            converter = Converters.Count.class,
            description = "With --price-per-km: how many of its nearest each node may be linked to. Default: 3.")
    int neighbours = NearbyCandidates.USUAL_NEIGHBOURS;

    @Mixin
    ServiceOptions services = new ServiceOptions();

    @Option(
            names = "--scenarios",
            paramLabel = "TABLE",
            order = 34,
            description = "Failures that exclude each other, in place of all other failure figures.")
    @Nullable
    Path scenarios;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            order = 40,
            description = "auto (default), exact, saa, genetic or greedy.")
    DesignMethod method = DesignMethod.AUTO;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 49,
            description = "Save the network that the design makes.")
    @Nullable
    Path output;

    DesignCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        DesignGoal goal = goal();
        Options options = run.options();
        ReadOptions ofScenarios = scenarios == null ? ReadOptions.NONE : network.forShocksInstead();
        Outputs outputs = new Outputs(inputs());
        if (output != null) {
            if (files.size() > 1) {
                throw new InputException("--output takes one network, not " + files.size());
            }
            NetworkFiles.formatToWrite(output);
            outputs.check("--output", output);
        }
        return run(outputs, file -> {
            warnOfIdleOptions(file);
            Document read =
                    ask(file, services.applyTo(network.load(file, question.supply), network.common()), question);
            if (placesDevices()) {
                return addDevices(file, read, budget(options));
            }
            Document document = pricePerKm == null || ranksLinks()
                    ? read
                    : read.withNetwork(NearbyCandidates.added(read.network(), read.question(), neighbours, pricePerKm));
            DesignProblem task = forServices
                    ? DesignProblem.ofServices(document.network(), document.question())
                    : DesignProblem.of(document.network(), document.question());
            Path table = scenarios;
            if (table != null) {
                task = task.withScenarios(
                        table,
                        sound -> NetworkFiles.addScenarios(sound, table, ofScenarios),
                        warnings -> warn(file, warnings));
            }
            Budget limit = budget(options);
            return ranksLinks()
                    ? addLink(file, document, task, goal.budget(), limit)
                    : design(file, document, task, goal, limit);
        });
    }

    @Override
    List<Path> inputs() {
        return services.inputs(network.inputs(
                Stream.concat(files.stream(), Stream.ofNullable(scenarios)).toList()));
    }

    private boolean ranksLinks() {
        return newLink || doubleLink;
    }

    private boolean placesDevices() {
        return newSwitches != null || newValves != null;
    }

    private DesignGoal goal() {
        long goals = Stream.of(target != null, curve, newLink, doubleLink, newSwitches != null, newValves != null)
                .filter(given -> given)
                .count();
        if (goals > 1) {
            throw new InputException(
                    "give only one of --target, --curve, --new-link, --double-link, --new-switches and --new-valves");
        } else if (goals == 0 && budget == null) {
            throw new InputException(
                    "say what to design for: give --budget, --target, --curve, --new-link, --double-link, --new-switches or --new-valves");
        } else if (ranksLinks() && scenarios != null) {
            throw new InputException((newLink ? "--new-link" : "--double-link")
                    + " cannot take --scenarios, which do not say when a new link fails");
        }
        double most = budget == null ? Double.POSITIVE_INFINITY : budget;
        return target != null
                ? new DesignGoal.Cheapest(target, most)
                : curve ? new DesignGoal.CostCurve(most) : new DesignGoal.MostReliable(most);
    }

    private void warnOfIdleOptions(Path file) {
        warnOfIdle(file, "in a design", "--gap");
        if (placesDevices()) {
            warnOfIdle(
                    file,
                    "in placing devices",
                    "--budget",
                    "--method",
                    "--samples",
                    "--trace",
                    "--scenarios",
                    "--for-services",
                    "--price-per-km",
                    "--neighbours");
            return;
        }
        if (forServices) {
            warnOfIdle(file, "with --for-services", "--method", "--terminals", "--measure", "--threshold");
        } else {
            warnOfIdle(file, "without --for-services", "--services", "--routing");
        }
        if (doubleLink) {
            warnOfIdle(file, "with --double-link", "--price-per-km");
        }
        if (ranksLinks() || pricePerKm == null) {
            warnOfIdle(file, "unless --price-per-km proposes candidates", "--neighbours");
        }
        if (ranksLinks()) {
            warnOfIdle(file, newLink ? "with --new-link" : "with --double-link", "--method", "--samples", "--trace");
        } else if (method != DesignMethod.SAA) {
            warnOfIdle(file, "without --method saa", "--samples");
        }
        if (target != null) {
            warnOfIdle(file, "with --target", "--threshold");
        }
        if (scenarios != null) {
            warnOfIdle(
                    file,
                    "with --scenarios",
                    "--shocks",
                    "--link-reliability",
                    "--link-unreliability",
                    "--link-failure",
                    "--node-reliability",
                    "--node-unreliability",
                    "--node-failure");
        }
    }

    private Exit design(Path file, Document document, DesignProblem task, DesignGoal goal, Budget limit) {
        Options options = beforeReport(document.network(), limit).options();
        DesignOutcome outcome = Designer.design(task, goal, method, options, console::interrupted, best -> {
            trace.add(file, best.answer());
            console.status("best so far: cost " + DesignWords.cost(best.cost()) + ", unreliability "
                    + Reading.of(best.answer()).unreliability());
        });
        List<String> warnings = DesignWords.warnings(outcome);
        warn(file, warnings);
        Document built = new Document(
                outcome.design().applyTo(document.network()),
                document.question(),
                Stream.concat(document.warnings().stream(), warnings.stream()).toList(),
                document.account());
        if (!json) {
            DesignText.print(console, file, task, outcome);
        }
        save(built);
        if (report.wanted() && task.scenarios()) {
            // The other sections rest on the file's failure figures, which the scenarios replace.
            warn(
                    file,
                    report.write(
                            built.network(),
                            () -> DesignPages.alone(String.valueOf(file.getFileName()), task, outcome),
                            List.of(),
                            console));
        } else if (report.wanted()) {
            report(file, built, outcome.result(), DesignPages.section(task, outcome, outcome.design()), limit);
        }
        if (json) {
            printJson(file, DesignJson.of(outcome));
        }
        return Exit.of(outcome.result().verdict());
    }

    private Exit addLink(Path file, Document document, DesignProblem task, double most, Budget limit) {
        NewLinkRanking found =
                new SingleLinkGoal(doubleLink, most, pricePerKm).rank(task, beforeReport(document.network(), limit));
        warn(file, found.after().warnings());
        Document built = new Document(
                NewLinkRanking.added(document.network(), found.best()),
                document.question(),
                document.warnings(),
                document.account());
        if (!json) {
            DesignText.print(console, file, task, found);
        }
        save(built);
        if (report.wanted()) {
            report(file, built, found.after(), DesignPages.section(task, found, found.best()), limit);
        }
        if (json) {
            printJson(file, DesignJson.of(found));
        }
        return Exit.of(found.after().verdict());
    }

    private Exit addDevices(Path file, Document document, Budget limit) {
        Study before = Study.of(document.network(), document.question());
        new CustomersFinding().whyNot(before).ifPresent(reason -> {
            throw new InputException(reason);
        });
        NewDevicesFinding finding = newValves != null
                ? new NewDevicesFinding(DeviceKind.VALVE, newValves)
                : new NewDevicesFinding(DeviceKind.SWITCH, Objects.requireNonNull(newSwitches));
        Budget own = beforeReport(document.network(), limit);
        NewDevicesFinding.SaidiCurve found = before.get(finding, own.part(SHARE_FOR_PLACING));
        Sheet places = finding.present(before, found);
        Document built = document.withNetwork(found.last().devices().addTo(document.network()));
        Inquiry after =
                Inquiry.of(Study.of(built.network(), built.question()), Topic.CUSTOMERS, "with the new devices");
        Headline headline = after.headline(own.toTheEnd());
        warn(
                file,
                Stream.concat(headline.result().warnings().stream(), places.warnings().stream())
                        .toList());
        if (!json) {
            console.say(file + ": " + headline.lead() + " " + after.scenario());
            console.say("  " + headline.details());
            ResultText.print(console, places, Integer.MAX_VALUE, own);
        }
        save(built);
        if (report.wanted()) {
            report(
                    file,
                    built,
                    after,
                    headline,
                    List.of(),
                    List.of(),
                    List.of(FindingSection.of(finding, before, own)),
                    limit);
        }
        if (json) {
            printJson(
                    file,
                    ResultJson.common(headline.result(), headline.result().method(), limit.seconds())
                            .putAll(places, Integer.MAX_VALUE)
                            .put(
                                    "interruptions",
                                    Objects.requireNonNull(headline.indices()).fields(built.network())));
        }
        return Exit.of(headline.result().verdict());
    }

    private void report(Path file, Document built, Result result, Section design, Budget limit) {
        Inquiry inquiry = Inquiry.of(
                Study.of(built.network(), built.question()),
                forServices ? Topic.SERVICES : Topic.ofMeasure(built.question()),
                "with the design built");
        report(
                file,
                built,
                inquiry,
                forServices ? inquiry.headline(limit.part(0.5)) : Headline.of(inquiry, result),
                List.of(),
                List.of(),
                List.of(design),
                limit);
    }

    private void save(Document built) {
        if (output != null) {
            warn(output, NetworkFiles.write(output, built.network(), built.question()));
        }
    }
}
