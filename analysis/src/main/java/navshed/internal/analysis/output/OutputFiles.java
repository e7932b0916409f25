package navshed.internal.analysis.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Workers;
import navshed.internal.io.files.InputFiles;
import navshed.internal.io.files.PendingFile;
import navshed.internal.io.files.Source;

/**
 * The files of one run. They are checked before the work starts, and none appears until {@link #commit}. Closing
 * without that leaves everything as it was.
 */
public final class OutputFiles implements AutoCloseable {
    /** Work that may write a result. */
    public interface Task {
        void run() throws IOException;
    }

    private final InputFiles inputs;
    private final OutputSettings settings;
    private final Map<Path, PendingFile> files = new LinkedHashMap<>();
    /** What gave each path, for refusals. */
    private final Map<Path, Message> givenBy = new LinkedHashMap<>();
    /** The deepest first. */
    private final List<Path> madeFolders = new ArrayList<>();

    /**
     * No result may replace one of the paths that the job is given, or any file that it has read by {@link #commit}.
     */
    public OutputFiles(List<Path> given, OutputSettings settings) {
        this.inputs = InputFiles.current().add(given);
        this.settings = settings;
    }

    public OutputSettings settings() {
        return settings;
    }

    /**
     * Reserves a file, whose extension picks one of the formats.
     *
     * @param setting what gave the path, for refusals
     */
    public Output reserve(Path path, List<Format> formats, Message setting) throws IOException {
        Optional<Format> format = Format.among(formats, Source.extensionOf(String.valueOf(path.getFileName())));
        if (Files.isDirectory(path) || format.isEmpty()) {
            throw new BadInputException(Message.of(
                    setting,
                    " cannot write " + path + ". Name a file that ends in ."
                            + formats.stream().map(Format::extension).collect(Collectors.joining(" or .")) + "."));
        }
        refuseInput(inputs, path, setting);
        refuseAmong(files.keySet(), "another result", path, setting);
        try {
            PendingFile file = new PendingFile(path);
            files.put(path, file);
            givenBy.put(path, setting);
            PendingFile.removeAbandoned(path.toAbsolutePath().resolveSibling(""));
            return Output.toFile(format.get(), settings, file);
        } catch (IOException e) {
            throw new BadInputException(
                    "Cannot write " + path
                            + (e instanceof NoSuchFileException
                                    ? ": its folder does not exist. Make the folder first."
                                    : ": its folder cannot be written. Choose another."),
                    e);
        }
    }

    /** A folder that is made here is removed again if the run fails. */
    public void makeFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                List<Path> absent = new ArrayList<>();
                for (Path part = folder.toAbsolutePath().normalize();
                        part != null && Files.notExists(part);
                        part = part.getParent()) {
                    absent.add(part);
                }
                Files.createDirectories(folder);
                madeFolders.addAll(absent);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    Message.of(
                            "Cannot make the folder " + folder + ". Give ",
                            Setting.OUTPUT,
                            " one that can be written."),
                    e);
        }
    }

    /** Refuses a result that would replace an input, under any of its names. */
    public static void refuseInput(InputFiles inputs, Path result, Message setting) throws IOException {
        refuseAmong(inputs.all(), "an input", result, setting);
    }

    /** A list that no rule needs is never opened, so any file in its folder may be one of its tables. */
    private void refuseInUnreadFolder(Path result, Message setting) throws IOException {
        if (!Files.exists(result)) {
            return;
        }
        List<Path> folders = new ArrayList<>();
        List<Path> read = new ArrayList<>();
        for (Path input : inputs.all()) {
            (Files.isDirectory(input) ? folders : read)
                    .add(input.toAbsolutePath().normalize());
        }
        for (Path folder : folders) {
            if (result.toRealPath().startsWith(folder.toRealPath())
                    && read.stream().noneMatch(file -> file.startsWith(folder))) {
                throw new BadInputException(Message.of(
                        result + " is there already, and its folder is an input of this run. Give ",
                        setting,
                        " another name."));
            }
        }
    }

    private static void refuseAmong(Collection<Path> others, String role, Path result, Message setting)
            throws IOException {
        Path plain = result.toAbsolutePath().normalize();
        boolean exists = Files.exists(result);
        for (Path other : others) {
            if (plain.equals(other.toAbsolutePath().normalize())
                    || (exists && Files.exists(other) && Files.isSameFile(result, other))) {
                throw new BadInputException(
                        Message.of(result + " is " + role + " of this run. Give ", setting, " another name."));
            }
        }
    }

    /** Runs tasks side by side. No two may write one output. */
    public static void together(Workers workers, List<Task> tasks) {
        workers.run(tasks.size(), () -> i -> {
            try {
                tasks.get(i).run();
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot write the result. Check the disk, and run again", e);
            }
        });
    }

    /** Puts every file in its place, or none, and gives their paths in the order reserved. The first comes last. */
    public List<Path> commit() throws IOException {
        for (Map.Entry<Path, Message> given : givenBy.entrySet()) {
            refuseInput(inputs, given.getKey(), given.getValue());
            refuseInUnreadFolder(given.getKey(), given.getValue());
        }
        PendingFile.commitAll(List.copyOf(files.values()));
        madeFolders.clear();
        return List.copyOf(files.keySet());
    }

    @Override
    public void close() throws IOException {
        for (PendingFile file : files.values()) {
            file.close();
        }
        try {
            for (Path folder : madeFolders) {
                Files.deleteIfExists(folder);
            }
        } catch (DirectoryNotEmptyException e) {
            // Something else has been put there meanwhile, such as the cache.
        }
    }
}
