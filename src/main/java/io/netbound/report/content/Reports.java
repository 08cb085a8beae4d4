package io.netbound.report.content;

import io.netbound.analysis.Document;
import io.netbound.analysis.Method;
import io.netbound.analysis.Options;
import io.netbound.analysis.Question;
import io.netbound.engine.run.Interruptible;
import io.netbound.model.Network;
import io.netbound.present.ReportChoices;
import io.netbound.present.Words;
import io.netbound.report.page.Export;
import io.netbound.report.page.Paragraph;
import io.netbound.report.page.Report;
import io.netbound.report.page.Section;
import io.netbound.report.page.Table;
import io.netbound.study.Answer;
import io.netbound.study.Budget;
import io.netbound.study.Finding;
import io.netbound.study.Study;
import io.netbound.study.Topic;
import io.netbound.study.inquiry.Catalog;
import io.netbound.study.inquiry.Caution;
import io.netbound.study.inquiry.Headline;
import io.netbound.study.inquiry.Inquiry;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a report together, in the order in which a reader wants it. */
public final class Reports {
    /** The share of a time limit for the answer, where a report's findings are to follow. */
    public static final double ANSWER_SHARE = 0.6;

    /** About what a report with one drawing takes for each link and node, however little time its findings get. */
    private static final double SECONDS_AN_ELEMENT = 4.5e-5;

    private static final double CAUTIONS_SHARE = 0.2;
    private static final double PAGE_ONE_SHARE = 0.75;

    /** What it takes to set the pages and paint the charts, in a program that has just started. */
    private static final double SECONDS_TO_WRITE = 0.8;

    /** Findings have this long, or a third of what is left if that is less, even if the writing then ends late. */
    private static final double LEAST_SECONDS = 0.5;

    /** The titles of the sections that are no finding's, and that the user may leave out. */
    private static final List<String> OPTIONAL = List.of(
            "Answer", "Design", "One new link", "One doubled link", "Assumptions", "Input", "Repeating this run");

    private Reports() {}

    /** The part of a budget for the answer. A large network gives up to half of its share for the writing of the report. */
    public static Budget forAnswer(Network network, Budget whole) {
        double left = whole.secondsLeft();
        double toWrite = SECONDS_TO_WRITE
                + SECONDS_AN_ELEMENT * (network.nodes().size() + network.links().size());
        return whole.part(ANSWER_SHARE).atMost(Math.max(ANSWER_SHARE / 2 * left, left - toWrite));
    }

    /** The ids of all the sections that the user may leave out. Page 1 and the convergence chart always stay. */
    public static List<String> optionalSections() {
        return Stream.concat(Catalog.all().stream().map(Finding::title), OPTIONAL.stream())
                .map(Export::stem)
                .distinct()
                .toList();
    }

    /**
     * What the study lacks is worked out within the budget, page 1 first, and with time to spare for the writing.
     *
     * @param own sections that come before those of the findings
     */
    public static Report of(ReportSubject subject, List<Section> own, Budget whole) {
        return of(subject, own, null, whole);
    }

    /** The same with groundwork that was begun earlier. It is used only if it is for the subject's network and question. */
    public static Report of(ReportSubject subject, List<Section> own, @Nullable ReportGroundwork begun, Budget whole) {
        Network network = subject.network();
        Inquiry inquiry = subject.inquiry();
        ReportGroundwork groundwork =
                begun != null && begun.isFor(inquiry.study()) ? begun : new ReportGroundwork(inquiry.study(), whole);
        // What heeds no deadline comes first.
        List<Section> closing = List.of(
                Assumptions.section(subject),
                InputTables.section(subject, groundwork.input().listings()),
                repetition(subject));
        ReportDrawings drawings = new ReportDrawings(groundwork.placed(), subject.question(), whole);
        double left = whole.secondsLeft();
        Budget budget = whole.with(options -> options.withMethod(Method.AUTO))
                .atMost(Math.max(
                        Math.min(left / 3, LEAST_SECONDS),
                        left - SECONDS_TO_WRITE - 2 * groundwork.input().seconds() - drawings.secondsToPaint()));
        List<Caution> cautions = Caution.of(inquiry, budget.part(CAUTIONS_SHARE));
        List<Section> sections = new ArrayList<>(
                List.of(Summary.pageOne(subject, cautions, own, drawings, budget.part(PAGE_ONE_SHARE))));
        if (inquiry.topic() != Topic.SERVICES) {
            sections.add(Summary.inFull(subject));
        }
        Section convergence = ConvergenceSection.of(subject, budget.part(0.25));
        sections.addAll(own);
        // On a large network even a finding that is given no time takes a while to set out.
        boolean isLarge = network.links().size() >= Interruptible.MANY_EVENTS;
        boolean uncounted = cautions.stream().anyMatch(caution -> caution.topic() == null);
        sections.addAll(new FindingSection(inquiry.study(), drawings, uncounted)
                .all(inquiry, subject.chosen(), budget, isLarge ? budget::isSpent : whole::isSpent));
        // The services' own findings are their answer, and come first.
        sections.add(inquiry.topic() == Topic.SERVICES ? sections.size() : 2, convergence);
        sections.addAll(closing);
        return new Report(
                network.name().isBlank() ? subject.provenance().name() : network.name(),
                Summary.verdict(subject),
                sections,
                ReportChoices.of(network),
                new Document(inquiry.document().network(), inquiry.document().question(), List.of()));
    }

    /** For the library: the answer and the findings share the options' time limit. */
    public static Report ofOwnAnalysis(Network network, Question question, Options options) {
        Budget budget = Budget.of(options, () -> false);
        Inquiry inquiry = Inquiry.of(Study.of(network, question), Topic.ofMeasure(question));
        Answer answer = Answer.run(inquiry.study(), forAnswer(network, budget), progress -> {});
        return of(
                new ReportSubject(
                        new ReportSubject.Provenance("Network", List.of(), List.of(), List.of(), List.of(), ""),
                        inquiry,
                        Headline.of(inquiry, answer.result()),
                        List.of(),
                        ReportSubject.charted(answer)),
                List.of(),
                budget);
    }

    private static Section repetition(ReportSubject subject) {
        Options options = subject.result().options();
        Method used = subject.result().method();
        String method = Words.method(options.method())
                + (used == options.method() ? "" : ", answered by " + Words.method(used));
        String command =
                subject.provenance().command().stream().map(Reports::quoted).collect(Collectors.joining(" "));
        return new Section(
                "Repeating this run",
                Section.SectionRole.BASIS,
                List.of(
                        Table.ofPairs(
                                "Settings",
                                List.of(
                                        List.of("Version", Words.product() + " on Java " + Runtime.version()),
                                        List.of("Method", method),
                                        List.of("Seed", String.valueOf(options.seed())),
                                        List.of("Threads", String.valueOf(options.threads())),
                                        command.isEmpty()
                                                ? List.of("Made by", "a program, through the Java library")
                                                : List.of("Command", command))),
                        new Paragraph(
                                (subject.provenance().remark()
                                                + " Exact figures repeat digit for digit. Bounds and estimates that end at a time limit depend on the machine's speed.")
                                        .strip(),
                                Paragraph.Tone.NOTE)));
    }

    /** As a POSIX shell needs it. */
    private static String quoted(String word) {
        return word.matches("[\\p{L}\\p{N}_%+=:,./@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
