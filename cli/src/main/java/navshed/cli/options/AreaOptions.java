package navshed.cli.options;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.base.Feedback;
import navshed.internal.io.facilities.RegionFile;
import navshed.internal.io.files.UserPaths;
import navshed.internal.units.Quantities;
import navshed.internal.zones.Region;

/** An area and all its beacons, in place of one beacon. */
public final class AreaOptions {
    public static final Flag AREA = Flag.one(
            "--area",
            "BOX_OR_FILE",
            "In place of one beacon: all in --navaids that reach SOUTH,WEST,NORTH,EAST or the polygons of a file.");
    public static final Flag TYPES = Flag.one(
            "--navaid-types",
            "TYPE,...",
            "Of all the beacons in --navaids: the words that the type must hold one of (VOR,TACAN,DME).");

    private AreaOptions() {}

    /** The words that a beacon's type must hold one of. */
    public static List<String> types(Arguments arguments) {
        return arguments
                .get(
                        TYPES,
                        text -> List.of(text.toUpperCase(Locale.ROOT).strip().split(" *, *")))
                .orElse(AreaZonesJob.USUAL_TYPES);
    }

    public static AreaZonesJob.Request request(Arguments arguments, Feedback feedback) {
        Stream.of(BeaconOptions.SITE, BeaconOptions.NAVAID, BeaconOptions.ELEVATION)
                .forEach(flag -> arguments.exclude(AREA, flag));
        return new AreaZonesJob.Request(
                arguments.required(
                        AREA,
                        text -> Region.isBox(text)
                                ? Region.box(text)
                                : RegionFile.read(
                                        UserPaths.parse(text), MachineOptions.workspace(arguments, feedback))),
                arguments.get(BeaconOptions.NAVAIDS, UserPaths::parse),
                types(arguments),
                spec -> BeaconOptions.over(spec, arguments),
                arguments.number(SceneOptions.RANGE, Quantities::rangeM));
    }
}
