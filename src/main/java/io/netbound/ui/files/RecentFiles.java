package io.netbound.ui.files;

import io.netbound.ui.service.Settings;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The files that were last opened or saved, newest first. */
public final class RecentFiles {
    private static final int MOST = 8;

    private final StringProperty stored;
    private final ObservableValue<List<File>> files;

    RecentFiles(Settings settings) {
        stored = settings.text("recent", "");
        files = stored.map(text -> text.lines().map(File::new).toList());
    }

    public ObservableValue<List<File>> files() {
        return files;
    }

    void add(Path file) {
        stored.set(Stream.concat(
                        Stream.of(file.toAbsolutePath().normalize().toString()),
                        stored.get().lines())
                .distinct()
                .limit(MOST)
                .collect(Collectors.joining("\n")));
    }
}
