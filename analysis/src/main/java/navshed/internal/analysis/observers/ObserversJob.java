package navshed.internal.analysis.observers;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import navshed.internal.analysis.memory.SurveyedTerrain;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.Box;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.ground.GapPolicy;
import navshed.internal.ground.Gaps;
import navshed.internal.io.files.ScratchMemory;
import navshed.internal.io.json.Fields;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.io.obstacles.ObstacleReader;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.TerrainReader;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.zones.ObserverCounts;
import navshed.internal.zones.Region;

/** Counts the tips or hubs of an obstacle file that are seen from each cell: the zone of theoretical visibility. */
public final class ObserversJob {
    /** The first is the default. */
    public static final List<Format> FORMATS =
            List.of(Format.GEOJSON, Format.TIF, Format.GPKG, Format.KML, Format.KMZ, Format.PNG, Format.SVG);

    /** Which point of each obstacle is looked for. */
    public enum Part {
        TIP,
        HUB
    }

    /**
     * What to count.
     *
     * @param targetHeightM of the eye, above the ground
     * @param rangeM beyond which an obstacle is not counted
     * @param bandStarts the least count of each band of the polygons and the map; none for the usual bands
     */
    public record Request(
            ObstacleFile file,
            Part part,
            double targetHeightM,
            double rangeM,
            EffectiveEarth earth,
            List<Integer> bandStarts) {}

    private ObserversJob() {}

    public static ObserversResult run(Request request, JobContext unopened) {
        Workspace workspace = unopened.workspace();
        ObstacleList list = request.part() == Part.TIP
                ? ObstacleReader.readAnywhere(request.file(), workspace)
                : ObstacleReader.readTowersAnywhere(request.file(), workspace);
        JobContext context = unopened.openedWhole();
        List<Obstacle> near = nearTerrain(list, request.rangeM(), context);
        SurveyedTerrain terrain = context.gridAround(planeOver(near, request.rangeM(), list.file()))
                .orElseThrow(() -> offTerrain(list, context));
        AtomicBoolean seaDecides = new AtomicBoolean();
        PlacedTerrain placed = terrain.placed(() -> seaDecides.set(true));
        PlacedObservers observers = PlacedObservers.of(list, near, request.part(), placed);
        Feedback feedback = workspace.feedback();
        observers.warn(feedback);
        GapPolicy policy = context.files().gaps();
        if (policy.voids() != GapPolicy.Voids.UNKNOWN || policy.missing() != GapPolicy.Missing.UNKNOWN) {
            Gaps gaps = terrain.loaded()
                    .merged()
                    .survey(workspace.workers(), missing -> observers.reach(missing, request.rangeM()));
            new Gaps(Shapes.NOTHING, 0, 0, gaps.filledKm2(), gaps.assumedSeaKm2(), gaps.uncoveredTiles())
                    .warnings()
                    .forEach(feedback::warn);
        }
        ObserverCounts counts = ObserverCounts.of(
                new ObserverCounts.Question(
                        observers.placed().stream()
                                .map(PlacedObservers.Placed::observer)
                                .toList(),
                        observers.unplaced().size(),
                        request.targetHeightM(),
                        request.rangeM(),
                        request.earth()),
                placed,
                workspace.workers(),
                new ScratchMemory(),
                feedback);
        if (counts.hasGapsInRange()) {
            feedback.warn(gapsWarning(context.files()));
        }
        if (seaDecides.get()) {
            feedback.warn(Scene.SEA_DOUBT);
        }
        return new ObserversResult(request, observers, counts, inputs(request, list, observers, terrain), workspace);
    }

    /** Those that may lie within range of the terrain, so that a national register can be given with one county's. */
    private static List<Obstacle> nearTerrain(ObstacleList list, double rangeM, JobContext context) {
        Optional<Region> terrain = context.reader().bounds().map(Region::of);
        List<Obstacle> near = list.obstacles().stream()
                .filter(one -> one.place().isPresent())
                .filter(one -> terrain.isEmpty()
                        || terrain.get().isWithin(rangeM, LatLon.of(one.place().get())))
                .toList();
        if (near.isEmpty()) {
            throw offTerrain(list, context);
        }
        return near;
    }

    private static BadInputException offTerrain(ObstacleList list, JobContext context) {
        return new BadInputException(Message.of(
                "Nothing in " + list.file() + " stands within range of the terrain"
                        + context.reader()
                                .bounds()
                                .map(box -> " (" + TerrainReader.describe(box) + ")")
                                .orElse("")
                        + ". Check which coordinate comes first, and ",
                Setting.OBSTACLE_CRS,
                "."));
    }

    /** The least plane around their middle that holds all their ranges. */
    private static LocalPlane planeOver(List<Obstacle> obstacles, double rangeM, String file) {
        double firstDeg = obstacles.getFirst().place().orElseThrow().x();
        List<Xy> lonLats = obstacles.stream()
                .map(one -> one.place().orElseThrow())
                .map(at -> new Xy(LatLon.lonNear(at.x(), firstDeg), at.y()))
                .toList();
        LatLon middle = LatLon.of(Box.of(lonLats).centre());
        double spreadM = lonLats.stream()
                .mapToDouble(at -> middle.offsetTo(LatLon.of(at)).length())
                .max()
                .orElseThrow();
        if (spreadM > LocalPlane.LONGEST_RANGE_M / 2) {
            throw new BadInputException(
                    "The obstacles of " + file + " lie over 1000 km apart. Check their positions, or split the file.");
        }
        return new LocalPlane(middle, spreadM + rangeM);
    }

    private static Message gapsWarning(TerrainFiles files) {
        return Message.of(
                "Some ground" + (files.landCover().isPresent() ? " or land cover" : "")
                        + " in range is missing or void. What is seen on it or across it is "
                        + "unknown, and a raster ends where the terrain does. Add terrain, shorten ",
                Setting.RANGE,
                ", or give ",
                Setting.VOIDS.to("fill"),
                " or ",
                Setting.MISSING_TERRAIN.to("sea"),
                files.landCover().isPresent() ? Message.of(" or ", Setting.CLUTTER_OUTSIDE.to("bare")) : "",
                ".");
    }

    private static Fields inputs(
            Request request, ObstacleList list, PlacedObservers observers, SurveyedTerrain terrain) {
        return new Fields()
                .text("navshed_version", Inputs.version())
                .object(
                        "observers",
                        new Fields()
                                .text("file", list.file())
                                .count("rows", list.rows())
                                .count("out_of_range", observers.outOfRange())
                                .count("not_placed", observers.unplaced().size())
                                .count("not_sized", observers.unsized().size())
                                .text("columns", list.mapping())
                                .list("notes", list.notes()))
                .text("observer_part", Words.label(request.part()))
                .number("target_height_m", request.targetHeightM(), 4)
                .number("range_m", request.rangeM(), 3)
                .number("k_factor", request.earth().kFactor(), 9)
                .object("terrain", Inputs.terrainWithGrid(terrain.loaded()));
    }
}
