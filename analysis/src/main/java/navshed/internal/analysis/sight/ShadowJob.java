package navshed.internal.analysis.sight;

import java.util.List;
import java.util.OptionalDouble;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.farm.TipGeometry;
import navshed.internal.geo.Shapes;
import navshed.internal.site.Beacon;
import navshed.internal.site.GroundReader;

/** Finds the top of one obstacle's shadow, and the altitude that clears a Fresnel zone, by range. */
public final class ShadowJob {
    /** The first is the default. */
    public static final List<Format> FORMATS = List.of(Format.CSV, Format.PNG, Format.SVG);

    /** Enough to read the ground at the site. */
    private static final double SITE_ONLY_M = 50;

    /**
     * The obstacle and the aircraft.
     *
     * @param heightM above the obstacle's ground
     * @param zone which Fresnel zone must be clear, from 1
     * @param rangesM the aircraft's slant ranges
     */
    public record Request(BeaconSpec beacon, double distanceM, double heightM, int zone, List<Double> rangesM) {}

    private ShadowJob() {}

    /** On a smooth Earth at an elevation. The beacon's position does not matter. */
    public static ShadowTable run(Request request, double levelM) {
        BeaconSpec spec = request.beacon();
        return table(request, spec.standingOn(spec.elevation().surveyedM().orElse(levelM)), levelM);
    }

    /** On terrain. Without its true bearing, the obstacle is taken to stand level with the site. */
    public static ShadowTable run(Request request, OptionalDouble azimuthDeg, JobContext context) {
        Scene scene =
                Scene.open(request.beacon(), azimuthDeg.isPresent() ? request.distanceM() : SITE_ONLY_M, 0, context);
        if (azimuthDeg.isEmpty()) {
            context.workspace()
                    .feedback()
                    .warn(Message.of(
                            "The obstacle is taken to stand level with the site. " + "Give ",
                            Setting.OBSTACLE_AZIMUTH,
                            " to read its ground from the terrain."));
            return table(request, scene.beacon(), scene.beacon().groundM());
        }
        double groundM = new GroundReader(scene.placedTerrain())
                .elevationM(Shapes.polar(azimuthDeg.getAsDouble(), request.distanceM()));
        if (Double.isNaN(groundM)) {
            throw new BadInputException(
                    Message.of("The ground under the obstacle is unknown. Add terrain, or give ", Setting.FLAT, "."));
        }
        return table(request, scene.beacon(), groundM);
    }

    private static ShadowTable table(Request request, Beacon beacon, double groundM) {
        return new ShadowTable(
                new TipGeometry(beacon, request.distanceM(), groundM + request.heightM()),
                request.zone(),
                request.rangesM());
    }
}
