package io.netbound.ui.insight;

import io.netbound.analysis.Options;
import io.netbound.ui.answer.LiveAnswer;
import io.netbound.ui.control.Controls;
import io.netbound.ui.runs.Runs;
import io.netbound.ui.service.Dialogs;
import io.netbound.ui.service.Job;
import io.netbound.ui.state.Snapshot;
import io.netbound.ui.state.Workspace;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A result that follows the document for as long as it is in view. After an edit, the old one is stale until the new comes. */
final class Finding<T> {
    private final Workspace workspace;
    private final Runs runs;
    private final String title;
    private final ObservableValue<Boolean> inView;
    private final Supplier<Work<T>> work;
    private final ObjectProperty<@Nullable T> value = new SimpleObjectProperty<>();
    private final BooleanProperty stale = new SimpleBooleanProperty(true);
    private final StringProperty obstacle = new SimpleStringProperty("");
    private Function<Snapshot, String> missing = LiveAnswer::missing;
    private @Nullable Job job;

    /** Runs in the background. */
    interface Work<T> {
        T find(Snapshot snapshot, Options options, BooleanSupplier cancelled);
    }

    /** @param work is asked on the JavaFX thread, where it may read controls */
    Finding(Workspace workspace, Runs runs, String title, ObservableValue<Boolean> inView, Supplier<Work<T>> work) {
        this.workspace = workspace;
        this.runs = runs;
        this.title = title;
        this.inView = inView;
        this.work = work;
        workspace.editor().onOpened(() -> value.set(null));
        workspace.editor().onMeaningChanged(this::invalidate);
        runs.timeLimit().addListener((property, before, now) -> invalidate());
        inView.addListener((property, before, now) -> follow());
    }

    /** For a finding that can do without a mission time. */
    Finding<T> atAnyTime() {
        missing = snapshot ->
                LiveAnswer.missing(snapshot.withQuestion(snapshot.question().withMissionTime(0.0)));
        return this;
    }

    /** Null while there is none. It may be stale. */
    ObservableValue<@Nullable T> value() {
        return value;
    }

    /** Empty unless it holds for the document as it is now. */
    Optional<T> current() {
        return stale.get() ? Optional.empty() : Optional.ofNullable(value.get());
    }

    /** The view, greyed while it is stale, or else a few words on why there is nothing to show. */
    Pane framed(Region view) {
        Label words = Controls.note("", "muted");
        words.textProperty().bind(obstacle.map(why -> why.isEmpty() ? "Working…" : why));
        view.opacityProperty().bind(stale.map(old -> old ? 0.4 : 1));
        return new StackPane(
                Controls.shownWhen(view, value.isNotNull()), Controls.shownWhen(new StackPane(words), value.isNull()));
    }

    void invalidate() {
        stop();
        stale.set(true);
        follow();
    }

    private void follow() {
        if (!inView.getValue()) {
            // What the user stopped early is taken up again when next they look.
            stale.set(stale.get() || (job != null && job.cancelled()));
            stop();
        } else if (stale.get() && job == null) {
            start();
        }
    }

    private void start() {
        Snapshot snapshot = workspace.editor().snapshot();
        obstacle.set(missing.apply(snapshot));
        if (!obstacle.get().isEmpty()) {
            value.set(null);
            return;
        }
        Options options = Options.defaults()
                .withTimeLimit(runs.options().timeLimit())
                .withSeed(runs.options().seed())
                .withMemoryBytes(Options.defaults().memoryBytes() / 2);
        Work<T> task = work.get();
        job = workspace
                .tasks()
                .submit(title, running -> task.find(snapshot, options, running::cancelled), found -> {
                    stale.set(false);
                    value.set(found);
                })
                .onRefusal(cause -> {
                    obstacle.set(Dialogs.sentence(cause));
                    value.set(null);
                });
    }

    private void stop() {
        if (job != null) {
            job.discard();
            job = null;
        }
    }
}
