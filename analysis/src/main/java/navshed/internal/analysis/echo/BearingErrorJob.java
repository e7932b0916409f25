package navshed.internal.analysis.echo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.base.Workers;
import navshed.internal.echo.BearingErrors;
import navshed.internal.echo.EchoModel;
import navshed.internal.echo.ReceiverPath;
import navshed.internal.echo.Status;
import navshed.internal.echo.Turbine;
import navshed.internal.echo.Turbines;
import navshed.internal.geo.LocalPlane;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.io.obstacles.ObstacleReader;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.Rules;
import navshed.internal.site.Beacon;

/** Finds the bearing error that the towers of a farm cause along some flights. */
public final class BearingErrorJob {
    /** The first is the default. JSON is the summary, with the ranking. */
    public static final List<Format> FORMATS = List.of(Format.CSV, Format.JSON, Format.PNG, Format.SVG);

    /** The obstacles within a range of the antenna that sends the bearing, in its plane. */
    public record Farms(ObstacleList proposed, Optional<ObstacleList> existing, double rangeM) {
        List<ObstacleList> lists() {
            return Stream.concat(Stream.of(proposed), existing.stream()).toList();
        }
    }

    /**
     * Where to look besides the request's orbit.
     *
     * @param rangeM out to which turbines count
     * @param tracks more flights, in the plane of the antenna that sends the bearing
     */
    public record Extent(double rangeM, double radialLengthM, List<ReceiverPath> tracks) {}

    private BearingErrorJob() {}

    /**
     * Radials run to the range, which by default is 25 nmi or the orbit's, whichever is more.
     *
     * @param site whose beacon is from {@link BearingSignal}
     */
    public static BearingErrorResult run(
            SiteRequest site,
            ObstacleFile proposed,
            Optional<ObstacleFile> existing,
            BearingRequest request,
            JobContext context) {
        double rangeM = site.rangeM()
                .orElse(Math.max(Rules.USUAL_RANGE_M, request.flights().orbitM().orElse(0)));
        return run(site.beacon(), new Extent(rangeM, rangeM, List.of()), proposed, existing, request, context);
    }

    /**
     * It reads the files and opens the terrain for itself, so that it can change no other job's result.
     *
     * @param signal from {@link BearingSignal}
     */
    public static BearingErrorResult run(
            BeaconSpec signal,
            Extent extent,
            ObstacleFile proposed,
            Optional<ObstacleFile> existing,
            BearingRequest request,
            JobContext context) {
        // Faults of the beacon and of the files are reported before any terrain is imported.
        request.flights().radialsDeg().forEach(signal.atSeaLevel()::trueAzimuthDeg);
        signal.atSeaLevel().antennaElevationM();
        LocalPlane plane = new LocalPlane(signal.position(), extent.rangeM());
        Workspace workspace = context.workspace();
        Farms farms = new Farms(
                ObstacleReader.readTowers(proposed, plane, workspace),
                existing.map(file -> ObstacleReader.readTowers(file, plane, workspace)),
                extent.rangeM());
        requireHubs(farms.proposed(), request.sizes());
        farms.existing().ifPresent(old -> warnOfDuplicates(farms.proposed(), old, workspace.feedback()));
        double flownM = extent.tracks().stream()
                .flatMap(track -> track.points().stream())
                .mapToDouble(point -> point.place().length())
                .reduce(request.flights().orbitM().orElse(0), Math::max);
        Scene scene = Scene.open(signal, Math.max(extent.rangeM(), flownM), 0, context);
        scene.gaps();
        return on(scene, farms, request, extent);
    }

    private static BearingErrorResult on(Scene scene, Farms farms, BearingRequest request, Extent extent) {
        Beacon beacon = scene.beacon();
        List<ReceiverPath> flights = new ArrayList<>(request.flights().laidOut(beacon, extent.radialLengthM()));
        flights.addAll(extent.tracks());
        Workers workers = scene.workspace().workers();
        Turbines placer =
                new Turbines(beacon, scene.placedTerrain(), request.sizes().usual());
        List<Turbine> turbines = new ArrayList<>(placer.of(farms.proposed().obstacles(), false, workers));
        farms.existing().ifPresent(old -> turbines.addAll(placer.of(old.obstacles(), true, workers)));
        warnOfOmissions(scene, farms, turbines, request.sizes());
        Workers watched = new Workers(workers.threads(), scene.workspace().feedback());
        BearingErrors errors = new EchoModel(beacon, request.type(), scene.placedTerrain(), request.speedMps())
                .errors(turbines, flights, EchoModel.Method.QUICK, watched);
        return new BearingErrorResult(scene, request, farms, errors, TerrainNeed.of(errors, scene.placedTerrain()));
    }

    private static void requireHubs(ObstacleList list, BearingRequest.Sizes sizes) {
        if (Double.isNaN(sizes.usual().hubHeightM())
                && list.obstacles().stream().anyMatch(one -> one.fault().isEmpty())
                && list.obstacles().stream()
                        .allMatch(one -> Double.isNaN(one.tower().hubHeightM()))) {
            throw new BadInputException(Message.of(
                    list.file()
                            + " gives no hub height, and the bearing error comes from the towers. Add a "
                            + "column 'hub height (m)', name one with ",
                    Setting.COLUMNS.to("hub=HEADING"),
                    ", or give all one with " + sizes.hubMend() + "."));
        }
    }

    private static void warnOfDuplicates(ObstacleList proposed, ObstacleList existing, Feedback feedback) {
        long shared = proposed.placesSharedWith(existing);
        if (shared > 0) {
            feedback.warn(proposed.file() + " and " + existing.file() + " share " + Words.count(shared, "place")
                    + ", each of which is counted twice.");
        }
    }

    private static void warnOfOmissions(Scene scene, Farms farms, List<Turbine> turbines, BearingRequest.Sizes sizes) {
        Feedback feedback = scene.workspace().feedback();
        for (ObstacleList list : farms.lists()) {
            if (list.outOfRange() > 0) {
                feedback.warn(Message.of(
                        "The bearing error leaves out " + Words.count(list.outOfRange(), "row") + " of " + list.file()
                                + " past the range. To count more, give a longer ",
                        Setting.RANGE,
                        "."));
            }
        }
        List<Turbine> unknown =
                turbines.stream().filter(one -> one.status() != Status.OK).toList();
        if (!unknown.isEmpty()) {
            boolean hubless = unknown.stream()
                    .anyMatch(one ->
                            one.place().isPresent() && Double.isNaN(one.tower().hubHeightM()));
            feedback.warn("The echo of " + Words.count(unknown.size(), "turbine")
                    + " cannot be computed, so the bearing error is unknown wherever it could reach: "
                    + Words.some(
                            unknown.stream()
                                    .map(one -> one.id() + " (" + one.note() + ")")
                                    .toList(),
                            3) + "."
                    + (hubless ? " Give rows with no hub height one with " + sizes.hubMend() + "." : ""));
        }
    }
}
