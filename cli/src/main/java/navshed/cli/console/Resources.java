package navshed.cli.console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.io.UncheckedIOException;
import static java.util.Objects.requireNonNull;

/** Text files inside the jars. */
public final class Resources {
    private Resources() {}

    public static String text(String path) {
        try (InputStream in = requireNonNull(Resources.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read navshed's own " + path + ". Install it again", e);
        }
    }
}
