package navshed.cli.options;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import navshed.cli.console.Terminal;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.limits.LimitsResult;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.output.OutputFiles;
import navshed.internal.analysis.output.OutputSettings;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Words;
import navshed.internal.io.json.Fields;
import org.jspecify.annotations.Nullable;

/** Where one run's results go: files, pipes or standard output. */
public final class Outputs implements AutoCloseable {
    private final Terminal terminal;
    private final OutputFiles files;
    private boolean standardIsPlanned;

    /** No input may be written over. */
    public Outputs(Terminal terminal, List<Path> inputs, OutputSettings settings) {
        this.terminal = terminal;
        this.files = new OutputFiles(inputs, settings);
    }

    public OutputFiles files() {
        return files;
    }

    /** Whether a path stands for standard output. */
    public static boolean isStandard(@Nullable Path path) {
        return path == null || path.toString().equals("-") || path.toString().equals("/dev/stdout");
    }

    /** Reserves what an option names, or standard output if it is not given. That and pipes take the first format. */
    public Output plan(Arguments arguments, Flag flag, List<Format> formats) throws IOException {
        Path path = arguments.path(flag);
        if (path != null && !isStandard(path) && !isPipe(path)) {
            return files.reserve(path, formats, Message.of(flag.name()));
        }
        if (formats.getFirst() == Format.TIF) {
            throw new BadInputException("A GeoTIFF needs a file. Name one, as in " + flag.name() + " result.tif.");
        }
        if (path != null && !isStandard(path)) {
            return Output.toStream(formats.getFirst(), files.settings(), content -> {
                try (OutputStream pipe = Files.newOutputStream(path)) {
                    content.writeTo(pipe);
                }
            });
        }
        if (standardIsPlanned) {
            throw new BadInputException("Two results cannot share standard output. Give " + flag.name() + " a file.");
        }
        standardIsPlanned = true;
        return Output.toStream(formats.getFirst(), files.settings(), content -> content.writeTo(terminal.takeOutput()));
    }

    /** The same for a result that is written only if its option is given. */
    public Optional<Output> planIfGiven(Arguments arguments, Flag flag, Format... formats) throws IOException {
        return arguments.has(flag) ? Optional.of(plan(arguments, flag, List.of(formats))) : Optional.empty();
    }

    /** Reserves the file from which GDAL takes the names of a raster's numbers, if the raster's option is given. */
    public Optional<Output> planNames(Arguments arguments, Flag raster) throws IOException {
        Path path = arguments.path(raster);
        return path == null
                ? Optional.empty()
                : Optional.of(
                        files.reserve(LimitsResult.namesBeside(path), List.of(Format.XML), Message.of(raster.name())));
    }

    private static boolean isPipe(Path path) {
        return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
    }

    /** Puts every file in its place, and then prints the summary. */
    public void finish(String summary, Fields fields) throws IOException {
        List<String> names = files.commit().stream().map(Path::toString).toList();
        terminal.summarise(
                summary + (names.isEmpty() ? "" : "Wrote " + Words.some(names, 4) + "\n"), fields.list("files", names));
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
