package navshed.internal.io.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Text files inside the jars. */
public final class Resources {
    /** The folder of Leaflet, which draws the report's map and the live one. */
    public static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";

    private Resources() {}

    public static String text(String path) {
        try (InputStream in = requireNonNull(Resources.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read navshed's own " + path + ". Install it again", e);
        }
    }
}
