package navshed.cli.options;

import java.nio.file.Path;
import java.util.List;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.io.scene.BeaconSpec;
import navshed.internal.units.Positions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the beacon is. */
public final class PlaceOptions {
    @Option(
            names = "--site",
            paramLabel = "LAT,LON",
            description = "The beacon, in decimal degrees or degrees, minutes and seconds.")
    @Nullable
    String site;

    public boolean isGiven() {
        return site != null;
    }

    public List<Path> inputs() {
        return List.of();
    }

    public BeaconSpec beacon(Feedback feedback) {
        if (site == null) {
            throw new BadInputException("No beacon is given. Give --site LAT,LON.");
        }
        return BeaconSpec.at(Values.read("--site", site, Positions::parse));
    }
}
