package navshed.internal.analysis.sight;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.analysis.memory.SurveyedTerrain;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.ground.GapPolicy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.terrain.LoadedTerrain;
import navshed.internal.sight.Profile;
import navshed.internal.sight.Sightline;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Sea;

/** Follows one path from the antenna: whether its end is seen, what obstructs it most, and the diffraction loss. */
public final class PathJob {
    /** The first is the default. */
    public static final List<Format> FORMATS = List.of(Format.JSON, Format.PNG, Format.SVG);

    /**
     * What holds for a path of either kind.
     *
     * @param targetHeightM above the ground at the path's end
     * @param seaFraction how much of the path is over sea, from 0 to 1; empty for none, or for a profile's own
     */
    public record Request(
            BeaconSpec beacon, double targetHeightM, boolean verticalPolarisation, OptionalDouble seaFraction) {}

    private PathJob() {}

    /** Whether a beacon on this frequency is polarised vertically. VORs and localizers are not; DMEs and TACANs are. */
    public static boolean isUsuallyVertical(double frequencyMhz) {
        return frequencyMhz < 108 || frequencyMhz > 118;
    }

    /** Along the geodesic to a place. Only the terrain under the path is imported. */
    public static PathResult run(Request request, LatLon target, JobContext context) {
        Xy offset = offsetTo(target, request.beacon().position());
        double azimuthDeg = LocalPlane.azimuthDeg(offset.x(), offset.y());
        LocalPlane plane = new LocalPlane(request.beacon().position(), offset.length());
        JobContext opened = context.openedFor(plane);
        Optional<LoadedTerrain> under = opened.reader().along(plane, Shapes.polar(azimuthDeg, plane.rangeM()));
        Scene scene = Scene.of(request.beacon(), under.map(SurveyedTerrain::new), opened);
        Beacon beacon = scene.beacon();
        double antennaM = beacon.viewpointM(scene.placedTerrain());
        Profile profile = along(scene.placedTerrain(), azimuthDeg, beacon)
                .withSeaFraction(request.seaFraction().orElse(0));
        double assumedM = context.files().gaps().equals(GapPolicy.LEAVE_UNKNOWN)
                ? 0
                : along(scene.loadedTerrain().merged().asGiven(), azimuthDeg, beacon)
                                .unknownM()
                        - profile.unknownM();
        Feedback feedback = context.workspace().feedback();
        if (assumedM > 0.05) {
            feedback.warn(Decimals.fixed(assumedM, 0) + " m of the path is over filled voids or assumed sea.");
        }
        if (profile.hasUnknown()) {
            reportMissingTerrain(scene, azimuthDeg);
        }
        Sightline path =
                new Sightline(profile, beacon.earth(), antennaM, request.targetHeightM(), beacon.wavelengthM());
        Optional<Sea> doubt = scene.placedTerrain().sea().filter(sea -> {
            Beacon afloat = Sea.afloat(beacon);
            Profile wet = along(sea.flooded().get(), azimuthDeg, afloat);
            return !new Sightline(
                            wet,
                            beacon.earth(),
                            afloat.antennaElevationM(),
                            request.targetHeightM(),
                            beacon.wavelengthM())
                    .isVisible()
                    .equals(path.isVisible());
        });
        doubt.ifPresent(sea -> sea.onDoubt().run());
        warnOfUnknown(profile, feedback);
        Fields inputs = new Fields()
                .text("navshed_version", Inputs.version())
                .object("site", Inputs.site(scene))
                .object("terrain", Inputs.terrain(scene.loadedTerrain()).number("assumed_m", assumedM, 1));
        return new PathResult(
                path, request.verticalPolarisation(), Optional.of(plane), azimuthDeg, inputs, doubt.isPresent());
    }

    /** Over a profile from a file. The beacon stands on its first point, unless its ground is given. */
    public static PathResult run(Request request, Profile given, Feedback feedback) {
        double firstM = given.points().getFirst().groundM();
        Beacon beacon = request.beacon()
                .standingOn(request.beacon().elevation().surveyedM().orElse(firstM));
        if (!(beacon.antennaElevationM() > firstM)) {
            throw new BadInputException(Message.of(
                    "The antenna is not above the profile's first point. " + "Give that point a height, and leave out ",
                    Setting.SITE_ELEVATION,
                    "."));
        }
        Profile profile = request.seaFraction().isPresent()
                ? given.withSeaFraction(request.seaFraction().getAsDouble())
                : given;
        warnOfUnknown(profile, feedback);
        return new PathResult(
                new Sightline(
                        profile,
                        beacon.earth(),
                        beacon.antennaElevationM(),
                        request.targetHeightM(),
                        beacon.wavelengthM()),
                request.verticalPolarisation(),
                Optional.empty(),
                Double.NaN,
                new Fields()
                        .text("navshed_version", Inputs.version())
                        .number("frequency_mhz", beacon.frequencyMhz(), 4)
                        .number("k_factor", beacon.earth().kFactor(), 9),
                false);
    }

    private static Xy offsetTo(LatLon target, LatLon site) {
        Xy offset = site.offsetTo(target);
        if (offset.length() < 1) {
            throw new BadInputException(
                    Message.of("The target is at the beacon. Give ", Setting.TARGET, " a place at least 1 m away."));
        }
        if (offset.length() > LocalPlane.LONGEST_RANGE_M) {
            throw new BadInputException(Message.of(
                    "The target is " + Decimals.trimmed(offset.length() / 1000, 0)
                            + " km away, past the limit of 1000 km. Check the signs of ",
                    Setting.TARGET,
                    ", and that latitude comes first."));
        }
        return offset;
    }

    /** The terrain's range ends at the target. */
    private static Profile along(PlacedTerrain terrain, double azimuthDeg, Beacon beacon) {
        return Profile.along(terrain, azimuthDeg, terrain.rangeM(), beacon.earth(), beacon.antennaElevationM());
    }

    private static void reportMissingTerrain(Scene scene, double azimuthDeg) {
        List<String> tiles = scene.loadedTerrain()
                .merged()
                .missingAlong(azimuthDeg, scene.plane().rangeM());
        if (tiles.isEmpty()) {
            return;
        }
        String text = "No terrain covers part of the path (in " + Words.some(tiles, 12) + "). Add terrain";
        if (scene.loadedTerrain().files().gaps().missing() == GapPolicy.Missing.FAIL) {
            throw new BadInputException(Message.of(text + ", or leave out ", Setting.MISSING_TERRAIN.to("fail"), "."));
        }
        scene.workspace()
                .feedback()
                .warn(Message.of(text + ", or give ", Setting.MISSING_TERRAIN.to("sea"), " if it is all sea."));
    }

    private static void warnOfUnknown(Profile profile, Feedback feedback) {
        if (profile.hasUnknown()) {
            feedback.warn(Decimals.fixed(profile.unknownM(), 0)
                    + " m of the path is over unknown ground, so its loss and the height needed are unknown.");
        }
    }
}
