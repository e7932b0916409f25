package navshed.internal.io.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import navshed.internal.base.BadInputException;

/** Reads paths as people type them. */
public final class UserPaths {
    private UserPaths() {}

    /** A leading {@code ~/}, which a shell leaves alone after an equals sign or in a file, is the home folder. */
    public static Path parse(String text) {
        try {
            return text.startsWith("~/") ? Path.of(System.getProperty("user.home"), text.substring(2)) : Path.of(text);
        } catch (InvalidPathException e) {
            throw new BadInputException(
                    "'" + text + "' cannot be a path here (" + e.getReason() + "). Rename the file.", e);
        }
    }
}
