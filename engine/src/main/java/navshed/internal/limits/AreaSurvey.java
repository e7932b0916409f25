package navshed.internal.limits;

import java.util.List;
import navshed.internal.base.Workers;
import navshed.internal.site.PlacedTerrain;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * What an area's limits leave of it. Every shape is cut at its outline.
 *
 * @param lands for each asked height
 * @param unknown where the height that one may build is unknown
 * @param listed the numbers of the limits that govern somewhere, or stop an asked height or may do so
 * @param governing the numbers of the surfaces that govern somewhere
 * @param voidsHa the ground that the terrain does not give
 * @param seaDecides whether some land that cannot be judged lies under 0 m, and may be the bed of a sea
 * @param spacingM between the places that were judged
 */
public record AreaSurvey(
        List<Land> lands,
        List<Contour> contours,
        MultiPolygon unknown,
        List<Integer> listed,
        List<Integer> governing,
        double voidsHa,
        boolean seaDecides,
        double spacingM,
        Overview overview) {
    /**
     * The area for tips of one height.
     *
     * @param atSeaLevelHa the part of the buildable land that is no higher than 0 m, and so may be water
     * @param takings one for each listed limit, in order
     */
    public record Land(
            double heightM, MultiPolygon buildable, MultiPolygon unknown, double atSeaLevelHa, List<Taking> takings) {}

    /**
     * The land on which a height fails one limit.
     *
     * @param aloneHa the part of it that every other limit leaves buildable
     * @param unknownHa more land, on which the height may fail the limit
     */
    public record Taking(int number, MultiPolygon zone, double areaHa, double aloneHa, double unknownHa) {}

    /** The lines along which one may build just this high. */
    public record Contour(double headroomM, MultiLineString lines) {}

    /** The terrain's range must pass the area by 150 m or more. */
    public static AreaSurvey of(LimitQuestion question, LimitSet limits, PlacedTerrain terrain, Workers workers) {
        return new SurveyTracer(question, limits, new NodePass(question, limits, terrain, workers), workers).trace();
    }
}
