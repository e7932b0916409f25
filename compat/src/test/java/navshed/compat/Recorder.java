package navshed.compat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import navshed.cli.InProcess;

/** Records the fixtures from a built checkout of the release. It is no test: compat/README.md says how to run it. */
public final class Recorder {
    /** The cache names its sources by their whole path. {@link ReleasedCache} replaces this folder. */
    static final String CACHED_FOLDER = "/tmp/navshed-made-up";

    private final Path checkout;

    private final Release release;

    private Recorder(Path checkout, Release release) {
        this.release = release;
        this.checkout = checkout;
    }

    /** Takes the checkout's folder, and the name of its {@link Release}. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Recorder recorder = new Recorder(Path.of(args[0]), Release.valueOf(args[1]));
        recorder.signatures();
        recorder.options();
        recorder.outputs();
        recorder.cache();
    }

    private void signatures() throws IOException, ClassNotFoundException {
        Path app = checkout.resolve("target/app");
        List<String> lines = new ArrayList<>();
        try (ZipFile jar = new ZipFile(app.resolve("lib/" + release.apiJar()).toFile());
                URLClassLoader loader = new URLClassLoader(
                        new URL[] {app.resolve("navshed.jar").toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            for (String name : jar.stream().map(ZipEntry::getName).sorted().toList()) {
                if (name.matches("navshed/api/.*\\.class")) {
                    Class<?> type = loader.loadClass(name.replace(".class", "").replace('/', '.'));
                    if (Modifier.isPublic(type.getModifiers())) {
                        lines.addAll(Signatures.of(type));
                    }
                }
            }
        }
        Files.write(release.folder().resolve("api.txt"), lines);
    }

    /** A line for each option of each command, with the label of its value. */
    private void options() throws IOException {
        List<String> lines = new ArrayList<>();
        for (String command :
                found("(?m)^  ([a-z]+( [a-z]+)?)  ", run(List.of("--help")).out())) {
            String help = run(List.of((command + " --help").split(" "))).out();
            found("(?m)^  (-\\S+( \\S+)?)(  |$)", help.split("Example:", 2)[0])
                    .forEach(option -> lines.add(command + ": " + option));
        }
        Files.write(release.folder().resolve("options.txt"), lines);
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private void outputs() throws IOException {
        Path folder = Files.createTempDirectory("navshed-");
        Release.copyInputs(folder);
        Path outputs = Files.createDirectories(release.folder().resolve("outputs"));
        for (String line : release.lines("commands.txt")) {
            Files.write(outputs.resolve(Transcript.nameOf(line) + ".txt"), Transcript.of(line, folder, this::run));
        }
    }

    private void cache() throws IOException {
        Path folder = Files.createDirectory(Path.of(CACHED_FOLDER));
        Release.copyInputs(folder);
        for (String name : List.of("ridge.asc", "ridge.tif")) {
            run(List.of(
                    "dem",
                    "import",
                    folder.resolve(name).toString(),
                    "--cache",
                    release.folder().resolve("cache").toString()));
        }
    }

    private InProcess.Run run(List<String> words) {
        List<String> command =
                new ArrayList<>(List.of(checkout.resolve("navshed").toString()));
        command.addAll(words);
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new InProcess.Run(process.onExit().join().exitValue(), out, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
