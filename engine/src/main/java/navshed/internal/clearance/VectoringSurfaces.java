package navshed.internal.clearance;

import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.base.Setting;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Graticule;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.Outline;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.Vicinity;
import navshed.internal.geo.EffectiveEarth;

/** The ceilings under vectoring altitudes. Ground that no chart covers is unknown. */
public final class VectoringSurfaces {
    private static final double NARROW_M = 3 * NAUTICAL_MILE_M;
    private static final double WIDE_M = 5 * NAUTICAL_MILE_M;

    /** Neighbouring sectors do not quite share their edges, and the slivers between them count as covered. */
    private static final double SLIVER_M = 100;

    private static final Doubts WIDER = Doubts.missing("the chart does not say whether its buffer here is 3 or 5 nmi");

    private VectoringSurfaces() {}

    /** One facility for each chart that may reach the places, and one for the ground that none covers. */
    public static List<Facility> of(List<VectoringChart> charts, Mountains mountains) {
        Vicinity vicinity = mountains.vicinity();
        List<Facility> found = new ArrayList<>();
        List<ChartedArea> covered = new ArrayList<>();
        for (VectoringChart chart : charts) {
            Graticule plane = new Graticule(chart.sectors().getFirst().area().centre());
            List<Patch> patches = new ArrayList<>();
            for (VectoringChart.ChartSector sector : chart.sectors()) {
                ChartedArea area = sector.area();
                if (vicinity.isWithin(area.radiusM() + WIDE_M, area.centre())
                        && vicinity.touches(at -> area.outsideM(at.lonDeg(), at.latDeg()) - WIDE_M)) {
                    covered.add(area);
                    patches.addAll(mountains.with(
                            patches(chart, sector, plane),
                            sector.altitudeM(),
                            plane::place,
                            plane::lonLat,
                            area.boxIn(plane, WIDE_M)));
                }
            }
            if (!patches.isEmpty()) {
                found.add(plane.facility(
                        LimitSource.published(LimitSource.Kind.CHART, chart.name(), "", chart.edition()), patches));
            }
        }
        vicinity.anyPlace().ifPresent(place -> found.add(uncovered(covered, new Graticule(place))));
        return found;
    }

    private static List<Patch> patches(VectoringChart chart, VectoringChart.ChartSector sector, Graticule plane) {
        Patch narrow = Clearance.EN_ROUTE.level(sector.name(), sector.area().in(plane, NARROW_M), sector.altitudeM());
        Patch wide = Clearance.EN_ROUTE.level(sector.name(), sector.area().in(plane, WIDE_M), sector.altitudeM());
        return switch (chart.buffer()) {
            case THREE_NMI -> List.of(narrow);
            case FIVE_NMI -> List.of(wide);
            case EITHER -> List.of(narrow, wide.with(Patch.Force.POSSIBLE, WIDER));
        };
    }

    private static Facility uncovered(List<ChartedArea> covered, Graticule plane) {
        Outline outline = new Uncovered(covered, plane);
        Doubts why = Doubts.of(Doubt.Cause.MISSING, "no sector covers this place; add its chart to ", Setting.MVA);
        return new Facility(
                new LimitSource(LimitSource.Kind.CHART, "no chart", ""),
                Optional.empty(),
                plane::place,
                List.of(Clearance.unknown("any sector", outline, why)),
                Optional.empty());
    }

    /** The ground outside all of some sectors. */
    private record Uncovered(List<ChartedArea> covered, Graticule plane) implements Outline {
        @Override
        public double outsideM(double eastM, double northM) {
            double lonDeg = plane.lonDeg(eastM);
            double latDeg = plane.latDeg(northM);
            double nearestM = EffectiveEarth.MEAN_RADIUS_M;
            for (ChartedArea area : covered) {
                nearestM = area.holds(lonDeg, latDeg) ? Math.min(nearestM, area.outsideM(lonDeg, latDeg)) : nearestM;
            }
            for (int i = 0; nearestM > 0 && i < covered.size(); i++) {
                nearestM = Math.min(nearestM, covered.get(i).outsideM(lonDeg, latDeg));
            }
            return SLIVER_M - nearestM;
        }

        @Override
        public boolean contains(double eastM, double northM) {
            for (ChartedArea area : covered) {
                if (area.holds(plane.lonDeg(eastM), plane.latDeg(northM))) {
                    return false;
                }
            }
            return outsideM(eastM, northM) <= 0;
        }

        @Override
        public double reachM() {
            return Double.POSITIVE_INFINITY;
        }
    }
}
