package navshed.internal.analysis.service;

import java.util.ArrayList;
import navshed.internal.geo.Areas;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import java.util.List;
import navshed.internal.geo.Xy;
import org.locationtech.jts.geom.MultiPolygon;
import navshed.internal.geo.Shapes;
/**
 * What several sites cover together at one altitude.
 *
 * @param any where at least one is surely seen
 * @param several where at least two are
 * @param unknown where none surely is, but one may be
 * @param aloneKm2 for each site, the area in which it is the only one that is surely seen; NaN if it was not computed
 */
public record JointCoverage(double altitudeM, MultiPolygon any, MultiPolygon several, MultiPolygon unknown, List<Double> aloneKm2) {

    static JointCoverage of(List<SiteCoverage> sites, int level, double altitudeM) {
        // Shapes run on past 180 degrees from their own sites, so all are brought to one turn of the Earth.
        double lonDeg = sites.stream().flatMap(one -> one.site().position().stream()).findFirst().orElseThrow().lonDeg();
        List<MultiPolygon> covered = sites.stream().map(one -> beside(one.covered(level), lonDeg)).toList();
        MultiPolygon any = Shapes.NOTHING;
        MultiPolygon several = Shapes.NOTHING;
        for (MultiPolygon own : covered) {
            several = Shapes.union(List.of(several, overlay(any, own, OverlayNG.INTERSECTION)));
            any = Shapes.union(List.of(any, own));
        }
        List<Double> aloneKm2 = new ArrayList<>();
        for (int i = 0; i < sites.size(); i++) {
 aloneKm2.add(sites.get(i).isComputed() ? Areas.squareKm(overlay(covered.get(i), several, OverlayNG.DIFFERENCE)) : Double.NaN);
 }
        MultiPolygon open = Shapes.union(sites.stream().map(one -> beside(one.unknown(level), lonDeg)).toList());
        return new JointCoverage(altitudeM, any, several, overlay(open, any, OverlayNG.DIFFERENCE), List.copyOf(aloneKm2));
    }

    private static MultiPolygon overlay(MultiPolygon one, MultiPolygon other, int operation) {
        return Shapes.polygonsOf(OverlayNGRobust.overlay(one, other, operation));
    }

    private static MultiPolygon beside(MultiPolygon shape, double lonDeg) {
        double turnDeg = shape.isEmpty() ? 0 : 360 * Math.rint((lonDeg - shape.getCoordinate().x) / 360);
        return turnDeg == 0 ? shape : Shapes.polygonsOf(Shapes.mapped(shape, at -> new Xy(at.x() + turnDeg, at.y())));
    }
}
