package navshed.internal.analysis.report;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.base.Decimals;
import navshed.internal.ceiling.Surface;
import navshed.internal.geo.Areas;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Chart;
import navshed.internal.io.drawing.Pen;
import navshed.internal.rules.BeaconRule;
import navshed.internal.site.Radius;
import navshed.internal.units.Quantities;
import navshed.internal.zones.Zone;

/** The report's table and chart of how far each exclusion zone reaches. */
final class RadiusSection {
    private static final double NMI = Quantities.NAUTICAL_MILE_M;
    private static final List<String> HEADINGS = List.of(
            "Rule", "Obstacle", "Least radius", "Greatest radius", "On a smooth Earth", "Ground that breaks it");

    private RadiusSection() {}

    static void add(Page page, StudyResult result) {
        // The zones of airports, radars and areas do not lie round the beacon.
        List<Zone> zones = result.zones().zones().zones().stream()
                .filter(zone -> zone.rule() instanceof BeaconRule)
                .toList();
        if (zones.isEmpty()) {
            return;
        }
        List<List<String>> rows =
                zones.stream().map(zone -> cells(zone, result.farm())).toList();
        page.heading("Exclusion radii")
                .paragraph("How far from the beacon an obstacle of this height would break each rule, "
                        + "on the bearings where that is least and greatest.")
                .table(HEADINGS, rows)
                .figure(
                        chart(result, zones),
                        "On each bearing, an obstacle of this height keeps to a rule "
                                + "beyond its solid line, as far as the ground is known. "
                                + "Nearer in, low ground may still pass. A "
                                + "dashed line is the same rule with no hills.");
    }

    private static List<String> cells(Zone zone, FarmResult farm) {
        return List.of(
                name(zone, farm),
                Page.feet(zone.obstacleHeightM()),
                Page.radius(zone.radiusMinM()),
                Page.radius(zone.radiusMaxM()) + (zone.rangeLimited() || zone.unknownBearings() > 0 ? " or more" : ""),
                Page.radius(zone.smoothEarth().radiusMaxM()),
                Page.area(Areas.squareKm(zone.shape())));
    }

    private static String name(Zone zone, FarmResult farm) {
        return zone.rule().title() + (farm.rules().contains(zone.rule()) ? "" : " (only shown)");
    }

    private static Chart chart(StudyResult result, List<Zone> zones) {
        Chart chart = Chart.byBearing(
                        "Exclusion radius: on the terrain (solid) and on a smooth Earth (dashed)", "Distance (nmi)")
                .fromZero();
        for (int i = 0; i < zones.size(); i++) {
            Zone zone = zones.get(i);
            String label = name(zone, result.farm()) + ", " + Decimals.trimmed(zone.obstacleHeightM(), 1) + " m";
            chart.line(label, Pen.line(Pen.series(i)), onTerrain(zone));
            chart.line("", Pen.dashes(Pen.series(i)), onSmoothEarth(zone, result.scene()));
        }
        chart.area("Unknown ground on the bearing", Pen.wash(Pen.GREY, 0.15), unknownBearings(zones));
        return chart.dots("Proposed obstacles", Pen.BLACK, places(result.farm()));
    }

    private static List<Xy> onTerrain(Zone zone) {
        return zone.radii().stream()
                .map(radius -> new Xy(radius.azimuthDeg(), radius.radiusM() / NMI))
                .toList();
    }

    /** At every half degree. */
    private static List<Xy> onSmoothEarth(Zone zone, Scene scene) {
        List<Surface> surfaces =
                zone.rule() instanceof BeaconRule rule ? rule.smoothEarthSurfaces(scene.beacon()) : List.of();
        double tipM = scene.beacon().groundM() + zone.obstacleHeightM();
        List<Xy> points = new ArrayList<>();
        for (int half = 0; half <= 720; half++) {
            double azimuthDeg = half / 2.0;
            points.add(new Xy(
                    azimuthDeg,
                    farthestBreachM(surfaces, azimuthDeg, tipM, scene.plane().rangeM()) / NMI));
        }
        return points;
    }

    /** The greatest distance on a bearing at which a tip is above one of the surfaces; 0 if it never is. */
    private static double farthestBreachM(List<Surface> surfaces, double azimuthDeg, double tipM, double rangeM) {
        return surfaces.stream()
                .flatMap(surface -> surface.along(azimuthDeg).stream())
                .flatMap(surface -> surface.spanBelow(tipM, rangeM).stream())
                .mapToDouble(Surface.Span::toM)
                .max()
                .orElse(0);
    }

    /**
     * A band as tall as the largest radius on each bearing where some zone crosses unknown ground, and NaN elsewhere.
     */
    private static List<Xy> unknownBearings(List<Zone> zones) {
        double topNmi = zones.stream().mapToDouble(Zone::radiusMaxM).max().orElse(0) / NMI;
        List<Radius> bearings = zones.getFirst().radii();
        List<Xy> points = new ArrayList<>();
        for (int i = 0; i < bearings.size(); i++) {
            points.add(new Xy(bearings.get(i).azimuthDeg(), isUnknown(zones, i) ? topNmi : Double.NaN));
        }
        return points;
    }

    private static boolean isUnknown(List<Zone> zones, int bearing) {
        return zones.stream().anyMatch(zone -> zone.radii().get(bearing).status() == Radius.Status.UNKNOWN_TERRAIN);
    }

    private static List<Xy> places(FarmResult farm) {
        return farm.assessments().stream()
                .map(one -> new Xy(one.seen().azimuthDeg(), one.seen().distanceM() / NMI))
                .toList();
    }
}
