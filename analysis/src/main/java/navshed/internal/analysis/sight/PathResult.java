package navshed.internal.analysis.sight;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Output;
import navshed.internal.base.Decimals;
import navshed.internal.base.Safely;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Chart;
import navshed.internal.io.drawing.Drawing;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.Json;
import navshed.internal.sight.Profile;
import navshed.internal.sight.Sightline;

/**
 * One path from the antenna.
 *
 * @param seaDoubt whether the target is seen in just one of the two readings of ground under 0 m
 * @param plane where it lies; empty for a profile from a file
 */
public record PathResult(
        Sightline path,
        boolean verticalPolarisation,
        Optional<LocalPlane> plane,
        double azimuthDeg,
        Fields inputs,
        boolean seaDoubt)
        implements Answer {
    private static final int CURVE_POINTS = 400;

    @Override
    public void writeTo(Output output) throws IOException {
        if (output.format().isPicture()) {
            output.writeDrawing(plot());
        } else {
            output.write(out -> Json.writeIndented(summary(), out));
        }
    }

    /** How tall the target must be to be seen. NaN if that is unknown. */
    public double heightNeededM() {
        return path.profile().hasUnknown() || seaDoubt ? Double.NaN : path.leastHeightNeededM();
    }

    /** Empty if that is unknown. */
    public Optional<Boolean> isVisible() {
        return seaDoubt ? Optional.empty() : path.isVisible();
    }

    @Override
    public Fields summary() {
        Profile profile = path.profile();
        double skylineSlope = path.horizonSlope();
        double horizonSlope = plane.isPresent() ? Math.max(skylineSlope, path.slope()) : path.p452HorizonSlope();
        return new Fields()
                .flag("visible", isVisible().orElse(null))
                .number("height_needed_m", heightNeededM(), 2)
                .number("distance_m", profile.lengthM(), 2)
                .number("azimuth_deg", azimuthDeg, 5)
                .number("horizon_deg", profile.hasUnknown() ? Double.NaN : degrees(horizonSlope), 6)
                .number("diffraction_loss_db", path.diffractionLossDb(verticalPolarisation), 3)
                .object(
                        "worst_obstruction",
                        path.worstObstruction().map(this::obstruction).orElse(null))
                .text("status", profile.hasUnknown() || seaDoubt ? "unknown-terrain" : "ok")
                .number("unknown_m", profile.unknownM(), 1)
                .number("least_height_needed_m", path.leastHeightNeededM(), 2)
                .number("skyline_deg", degrees(skylineSlope), 6)
                .number("target_elevation_deg", degrees(path.slope()), 6)
                .number("antenna_elevation_m", path.antennaM(), 3)
                .number("target_ground_m", profile.points().getLast().groundM(), 3)
                .number("target_height_m", path.targetHeightM(), 3)
                .text("polarization", verticalPolarisation ? "v" : "h")
                .number("sea_fraction", profile.seaFraction(), 4)
                .object("inputs", inputs);
    }

    private Fields obstruction(Sightline.Clearance worst) {
        Profile.Station point = worst.point();
        Xy lonLat = plane.map(around -> around.toLonLat(Shapes.polar(azimuthDeg, point.distanceM())))
                .orElse(new Xy(Double.NaN, Double.NaN));
        return new Fields()
                .number("distance_m", point.distanceM(), 1)
                .position(lonLat)
                .number("ground_m", point.groundM(), 2)
                .number("clutter_m", point.clutterM(), 2)
                .limit("clearance_m", Safely.DOWN, worst.clearanceM(), 2)
                .number("fresnel_radius_m", worst.fresnelRadiusM(), 2)
                .number("clearance_fresnel_radii", worst.inFresnelRadii(), 3);
    }

    /** The ground is drawn on the Earth's bulge, so that the ray is straight. */
    public Drawing plot() {
        Profile profile = path.profile();
        String verdict = isVisible().map(seen -> seen ? "visible" : "hidden").orElse("unknown");
        Chart chart = new Chart(
                "Path to a target " + Decimals.trimmed(path.targetHeightM(), 1) + " m above the ground: " + verdict,
                "Distance (km)",
                "Elevation plus Earth bulge (m)");
        if (profile.points().stream().anyMatch(point -> point.clutterM() > 0)) {
            chart.area(
                    "Clutter",
                    Pen.wash(Pen.GREEN),
                    profile.points().stream()
                            .map(point -> bulged(point.distanceM(), point.topM()))
                            .toList());
        }
        chart.area(
                profile.hasUnknown() ? "Ground (gaps are unknown)" : "Ground",
                Pen.wash(Pen.SOIL, 0.7),
                profile.points().stream()
                        .map(point -> bulged(point.distanceM(), point.groundM()))
                        .toList());
        double lowestM = profile.points().stream()
                .mapToDouble(Profile.Station::groundM)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        chart.line(
                "Earth bulge, k = " + Decimals.trimmed(path.earth().kFactor(), 2),
                Pen.dashes(Pen.GREY),
                curve(distanceM -> lowestM));
        chart.line("Ray", Pen.line(Pen.BLACK), curve(path::rayM));
        for (int side : new int[] {-1, 1}) {
            chart.line(
                    "First Fresnel zone",
                    Pen.line(Pen.BLUE),
                    curve(distanceM -> path.rayM(distanceM) + side * path.fresnelRadiusM(distanceM)));
            chart.line(
                    "Second",
                    Pen.dashes(Pen.SKY),
                    curve(distanceM -> path.rayM(distanceM) + side * Math.sqrt(2) * path.fresnelRadiusM(distanceM)));
        }
        return chart.dots(
                        "Worst obstruction",
                        Pen.VERMILION,
                        path.worstObstruction().stream()
                                .map(worst -> bulged(
                                        worst.point().distanceM(), worst.point().topM()))
                                .toList())
                .drawing();
    }

    private List<Xy> curve(DoubleUnaryOperator elevationM) {
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> path.profile().lengthM() * i / CURVE_POINTS)
                .mapToObj(distanceM -> bulged(distanceM, elevationM.applyAsDouble(distanceM)))
                .toList();
    }

    private Xy bulged(double distanceM, double elevationM) {
        return new Xy(
                distanceM / 1000,
                elevationM
                        + distanceM
                                * (path.profile().lengthM() - distanceM)
                                / (2 * path.earth().radiusM()));
    }

    private static double degrees(double slope) {
        return Double.isInfinite(slope) ? Double.NaN : Math.toDegrees(Math.atan(slope));
    }
}
