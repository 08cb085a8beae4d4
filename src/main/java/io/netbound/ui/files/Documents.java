package io.netbound.ui.files;

import io.netbound.analysis.Document;
import io.netbound.analysis.Question;
import io.netbound.io.Format;
import io.netbound.io.NetworkFiles;
import io.netbound.io.Samples;
import io.netbound.io.draft.Kind;
import io.netbound.model.Network;
import io.netbound.ui.service.Dialogs.FileType;
import io.netbound.ui.service.Job;
import io.netbound.ui.state.Editor;
import io.netbound.ui.state.Snapshot;
import io.netbound.ui.state.Workspace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** Where the document comes from and goes to. Nothing replaces unsaved work without the user's word. */
public final class Documents {
    private static final String UNTITLED = "Untitled";
    private static final String SAVE = "Save";

    private final Workspace workspace;
    private final Editor editor;
    private final RecentFiles recent;
    private final StringProperty name = new SimpleStringProperty("");
    private final BooleanProperty inGallery = new SimpleBooleanProperty(true);
    private final ObservableList<String> warnings = FXCollections.observableArrayList();

    /** The native file that Save writes. An imported file is never written over. */
    private @Nullable Path file;

    private @Nullable Job loading;
    private int documentsOpened;

    public Documents(Workspace workspace) {
        this.workspace = workspace;
        editor = workspace.editor();
        recent = new RecentFiles(workspace.settings());
    }

    /** Empty until there is a document. */
    public ObservableValue<String> name() {
        return name;
    }

    public BooleanProperty inGalleryProperty() {
        return inGallery;
    }

    /** What the reader had to assume, until the user dismisses it. */
    public ObservableList<String> warnings() {
        return warnings;
    }

    public RecentFiles recent() {
        return recent;
    }

    @Nullable
    Path file() {
        return file;
    }

    public void create() {
        leave(() -> show(new Opened(Snapshot.EMPTY, List.of()), UNTITLED, null, true));
    }

    public void openSample(String id) {
        load("Opening the sample", job -> Opened.of(Samples.open(id), true, job::cancelled), "", null);
    }

    public void generate(Supplier<Network> generator) {
        load(
                "Generating the network",
                job -> Opened.of(
                        new Document(generator.get(), Question.allTerminal(), List.of()), false, job::cancelled),
                "",
                null);
    }

    /** Takes a file that has been read. */
    void open(Document document, Path from, Format format) {
        boolean ours = format == Format.NETBOUND;
        String title = String.valueOf(from.getFileName());
        boolean writable =
                ours && Format.byName(title).filter(Format.NETBOUND::equals).isPresent();
        recent.add(from);
        load("Opening " + title, job -> Opened.of(document, ours, job::cancelled), title, writable ? from : null);
    }

    public void save() {
        save(() -> {});
    }

    public void saveAs() {
        saveAs(() -> {});
    }

    /** Writes a copy in another tool's format, and says what that format could not hold. */
    public void export() {
        List<FileType> types = Arrays.stream(Format.values())
                .filter(format -> format.writable() && format != Format.NETBOUND)
                .map(Documents::type)
                .toList();
        Snapshot snapshot = editor.snapshot();
        workspace
                .dialogs()
                .fileToSave("Export the network", stem(), types)
                .ifPresent(target -> workspace
                        .tasks()
                        .write(
                                "Exporting",
                                job -> NetworkFiles.write(target, snapshot.network(), snapshot.question()),
                                losses -> {
                                    workspace.notice().set("Exported to " + target + ".");
                                    if (!losses.isEmpty()) {
                                        workspace
                                                .dialogs()
                                                .inform(
                                                        target.getFileName() + " does not hold everything",
                                                        String.join("\n\n", losses));
                                    }
                                }));
    }

    public void exportTable(Kind kind) {
        Network network = editor.network();
        workspace
                .dialogs()
                .fileToSave("Export the table", stem() + "-" + kind.noun() + "s.csv", List.of(type(Format.CSV)))
                .ifPresent(target -> workspace
                        .tasks()
                        .write(
                                "Exporting",
                                job -> {
                                    NetworkFiles.writeTable(target, network, kind);
                                    return "Exported to " + target + ".";
                                },
                                workspace.notice()::set));
    }

    /** Goes on once the document is saved or the user has let it go. A failed save goes no further. */
    public void leave(Runnable then) {
        if (!editor.unsavedProperty().get()) {
            then.run();
            return;
        }
        workspace
                .dialogs()
                .choose(
                        "Save the changes to " + name.get() + "?",
                        "They will be lost if you don't.",
                        SAVE,
                        "Don't save")
                .ifPresent(choice -> {
                    if (choice.equals(SAVE)) {
                        save(() -> leave(then));
                    } else {
                        then.run();
                    }
                });
    }

    /** The document's name with no extension, for files that are made from it. */
    public String stem() {
        return name.get().replaceFirst("\\.[A-Za-z]\\w*$", "").replaceAll("[\\\\/:*?\"<>|]", "-");
    }

    void show(Opened opened, String title, @Nullable Path home, boolean saved) {
        String own = opened.snapshot().network().name();
        documentsOpened++;
        file = home;
        name.set(!title.isEmpty() ? title : own.isEmpty() ? UNTITLED : own);
        warnings.setAll(opened.warnings());
        inGallery.set(false);
        editor.open(opened.snapshot(), saved);
    }

    private void load(String task, Function<Job, Opened> work, String title, @Nullable Path home) {
        if (loading != null) {
            loading.discard();
        }
        loading = workspace.tasks().submit(task, work, opened -> leave(() -> show(opened, title, home, true)));
    }

    private void save(Runnable then) {
        if (file == null) {
            saveAs(then);
        } else {
            write(file, then);
        }
    }

    private void saveAs(Runnable then) {
        workspace
                .dialogs()
                .fileToSave("Save the network", stem() + ".netbound", List.of(type(Format.NETBOUND)))
                .ifPresent(target -> write(target, then));
    }

    private void write(Path target, Runnable then) {
        Snapshot snapshot = editor.snapshot();
        int document = documentsOpened;
        workspace
                .tasks()
                .write(
                        "Saving",
                        job -> NetworkFiles.write(target, snapshot.network(), snapshot.question()),
                        noLosses -> {
                            recent.add(target);
                            workspace.notice().set("Saved to " + target + ".");
                            if (document == documentsOpened) {
                                file = target;
                                name.set(String.valueOf(target.getFileName()));
                                editor.markSaved(snapshot);
                                then.run();
                            }
                        });
    }

    static FileType type(Format format) {
        return new FileType(format.title(), format.extensions());
    }
}
