package navshed.internal.analysis.sight;

import navshed.internal.terrain.ClassNumbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.maps.SceneFeatures;
import navshed.internal.analysis.maps.UnknownCause;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.geo.Sector;
import navshed.internal.horizon.Sweep;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.files.ScratchMemory;
import navshed.internal.io.json.Fields;
import navshed.internal.io.tiff.Samples;
import navshed.internal.site.VerticalError;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.zones.Reach;
import navshed.internal.zones.Viewer;
import navshed.internal.zones.Viewshed;
import navshed.internal.zones.VisibilityRaster;

/** Finds where the antenna sees a target on the ground, or how tall one must be to be seen. */
public final class ViewshedJob {
    /** For a target of a given height. The first is the default. */
    public static final List<Format> FORMATS =
            List.of(Format.GEOJSON, Format.TIF, Format.KML, Format.KMZ, Format.PNG, Format.SVG);

    /**
     * What to look for.
     *
     * @param targetHeightM above the ground; empty asks for the height needed on each cell, which is only a raster
     * @param verticalErrorM of the terrain; above 0 it tells the certain from the possible
     * @param sector the true bearings to look on
     * @param minRangeM nearer ground is left out
     * @param outlined whether polygons are traced; if not, the result can only be written as a raster
     */
    public record Request(
            OptionalDouble targetHeightM, double verticalErrorM, Sector sector, double minRangeM, boolean outlined) {
        /** Only a raster, with every default. */
        public static Request ofRaster(OptionalDouble targetHeightM) {
            return new Request(targetHeightM, 0, Sector.ALL_ROUND, 0, false);
        }

        /** Polygons, with every default. */
        public static Request of(double targetHeightM) {
            return new Request(OptionalDouble.of(targetHeightM), 0, Sector.ALL_ROUND, 0, true);
        }
    }

    /** Its raster is computed as it is written. */
    public record Result(Scene scene, Request request, Fields inputs, List<MapFeature> features) implements Answer {
        @Override
        public void writeTo(Output output) throws IOException {
            ViewshedJob job = new ViewshedJob(scene, request);
            if (request.targetHeightM().isEmpty()) {
                output.writeRaster(job.heightNeeded(), Samples.METRES, scene.workspace());
            } else if (output.format() == Format.TIF) {
                output.writeRaster(job.visibility(), Samples.CLASSES, scene.workspace());
            } else {
                output.writeMap(scene, "Viewshed for " + Phrases.metres(job.targetHeightM), inputs, features);
            }
        }

        /** The cells that a raster of it holds. */
        public ResultRaster<float[]> cells() {
            ViewshedJob job = new ViewshedJob(scene, request);
            return request.targetHeightM().isEmpty() ? job.heightNeeded() : new ClassNumbers(job.visibility());
        }

        @Override
        public Fields summary() {
            return MapFeature.summary(inputs, features);
        }
    }

    private final Scene scene;
    private final Reach reach;
    private final Sweep sweep;
    private final double targetHeightM;
    private final double verticalErrorM;

    private ViewshedJob(Scene scene, Request request) {
        this.scene = scene;
        this.sweep = request.outlined() ? scene.sweep() : scene.sweep().forRasters();
        this.reach = new Reach(request.minRangeM(), scene.plane().rangeM(), request.sector());
        this.targetHeightM = request.targetHeightM().orElse(Double.NaN);
        this.verticalErrorM = request.verticalErrorM();
    }

    public static Result run(SiteRequest site, Request request, JobContext context) {
        Scene scene = site.openForPaths(context);
        if (request.minRangeM() >= scene.plane().rangeM()) {
            throw new BadInputException(Message.of(
                    Setting.MIN_RANGE, " leaves no ground. Give one that is shorter than ", Setting.RANGE, "."));
        }
        ViewshedJob job = new ViewshedJob(scene, request);
        Sector sector = request.sector();
        Fields inputs = Inputs.of(scene)
                .number("target_height_m", request.targetHeightM().orElse(Double.NaN), 4)
                .number("vertical_error_m", request.verticalErrorM(), 4)
                .number("min_range_m", request.minRangeM(), 3)
                .numbers("sector_deg", List.of(sector.fromDeg(), sector.fromDeg() + sector.spanDeg()), 6);
        return new Result(scene, request, inputs, request.outlined() ? job.features() : List.of());
    }

    private List<MapFeature> features() {
        Fields about = new Fields().number("target_height_m", targetHeightM, 4);
        Viewer given = new Viewer(scene.beacon(), targetHeightM);
        List<Viewshed> views = viewsOf(verticalErrorM == 0 ? List.of(given) : List.of(given, moved(-1), moved(1)));
        List<MapFeature> features = new ArrayList<>();
        features.add(
                MapFeature.area(FeatureKind.VISIBLE, "Visible", views.getFirst().visible(), about, Pen.wash(Pen.BLUE)));
        if (verticalErrorM > 0) {
            features.add(MapFeature.area(
                    FeatureKind.VISIBLE_CERTAIN,
                    "Visible for certain",
                    views.get(1).visible(),
                    about,
                    Pen.wash(Pen.GREEN)));
            features.add(MapFeature.area(
                    FeatureKind.VISIBLE_POSSIBLE,
                    "Possibly visible",
                    views.getLast().visible(),
                    about,
                    Pen.wash(Pen.ORANGE, 0.1)));
        }
        features.addAll(UnknownCause.BEHIND_UNKNOWN_TERRAIN.over(views.getLast().blind(), about));
        features.addAll(UnknownCause.BELOW_SEA.over(views.getFirst().seaDoubt(), about));
        features.addAll(SceneFeatures.unknownAndSite(scene));
        return features;
    }

    private ResultRaster<float[]> heightNeeded() {
        return Viewshed.heightNeeded(scene.beacon(), scene.placedTerrain(), reach, sweep);
    }

    private ResultRaster<byte[]> visibility() {
        // Refuses an antenna that is under the ground as given. One that only the error buries just sees nothing.
        scene.beacon().viewpointM(scene.placedTerrain());
        return VisibilityRaster.of(
                moved(1),
                verticalErrorM == 0 ? Optional.empty() : Optional.of(moved(-1)),
                scene.placedTerrain(),
                reach,
                sweep.workers(),
                new ScratchMemory());
    }

    private List<Viewshed> viewsOf(List<Viewer> viewers) {
        return Viewshed.ofEach(viewers, scene.placedTerrain(), reach, sweep);
    }

    /** The case in which the most (sign 1) or the least (sign -1) can be seen. */
    private Viewer moved(int sign) {
        VerticalError error = scene.verticalError(verticalErrorM);
        return new Viewer(error.viewer(scene.beacon(), sign), error.targetHeightM(targetHeightM, sign));
    }
}
