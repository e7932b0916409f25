package navshed.internal.io.navaids;

import java.util.List;
import navshed.internal.base.BadInputException;
import navshed.internal.io.scene.BeaconSpec;

/**
 * One beacon of a list.
 *
 * @param tags its type, country, state and name, by which it is told from others of its ident
 * @param fault why it cannot be used; empty if it can
 */
public record Navaid(String ident, String type, List<String> tags, long line, BeaconSpec spec, String fault) {

    public BeaconSpec usable() {
        if (!fault.isEmpty()) {
            throw new BadInputException(
                    "Line " + line + " of the navaid file: " + fault + ". Correct it, or give --site.");
        }
        return spec;
    }

    @Override
    public String toString() {
        return ident + ":" + line + " (" + String.join(", ", tags) + ")";
    }
}
