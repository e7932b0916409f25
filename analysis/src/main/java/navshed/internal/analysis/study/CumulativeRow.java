package navshed.internal.analysis.study;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.farm.FarmWalls;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Decimals;
import navshed.internal.base.Words;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Count;
import navshed.internal.farm.CumulativeEffect;
import navshed.internal.io.json.Fields;
import navshed.internal.site.Walls;
import navshed.internal.units.Quantities;

/**
 * The joint effect of a set of obstacles on the signal, within the range. If some obstacle's height or place is
 * unknown, the figures are lower bounds, and one that would be 0 is NaN.
 *
 * @param name which obstacles, as in "existing+proposed"
 * @param losses one for each of the study's altitudes
 */
public record CumulativeRow(
        String name, long count, Count inLineOfSight, Shadow shadow, List<Loss> losses, Status status) {
    /** The bearings and the airspace that the obstacles hide and the terrain does not. */
    public record Shadow(double bearingsDeg, double volumeKm3, double rangeM) {}

    /** The coverage that is lost at one altitude above mean sea level. */
    public record Loss(double altitudeM, double areaKm2) {}

    /** What makes the figures uncertain. */
    public enum Status {
        OK,
        UNKNOWN_TERRAIN,
        UNKNOWN_OBSTACLE
    }

    static CumulativeRow of(String name, List<FarmResult> farms, List<Double> altitudesM) {
        Scene scene = farms.getFirst().scene();
        Walls walls = FarmWalls.of(farms);
        List<Assessment> all =
                farms.stream().flatMap(farm -> farm.assessments().stream()).toList();
        CumulativeEffect effect = CumulativeEffect.of(
                scene.beacon(),
                scene.placedTerrain(),
                walls,
                altitudesM,
                scene.workspace().workers());
        Count seen = Count.of(all, one -> one.seen().visible());
        boolean unsized = !walls.unsized().isEmpty();
        DoubleUnaryOperator orUnknown = figure -> figure == 0 && unsized ? Double.NaN : figure;
        return new CumulativeRow(
                name,
                all.size(),
                seen,
                new Shadow(
                        orUnknown.applyAsDouble(effect.shadowedDeg()),
                        orUnknown.applyAsDouble(effect.shadowKm3()),
                        scene.plane().rangeM()),
                IntStream.range(0, altitudesM.size())
                        .mapToObj(i -> new Loss(
                                altitudesM.get(i),
                                orUnknown.applyAsDouble(effect.lostKm2().get(i))))
                        .toList(),
                effect.blind()
                        ? Status.UNKNOWN_TERRAIN
                        : seen.unknown() > 0 || unsized ? Status.UNKNOWN_OBSTACLE : Status.OK);
    }

    public Fields fields() {
        Fields fields = new Fields()
                .text("obstacles", name)
                .count("count", count)
                .count("in_line_of_sight", inLineOfSight.yes())
                .count("visibility_unknown", inLineOfSight.unknown())
                .number("shadowed_deg", shadow.bearingsDeg, 3)
                .number("shadow_volume_km3", shadow.volumeKm3, 4)
                .number("range_m", shadow.rangeM, 1);
        for (Loss loss : losses) {
            fields.number(
                    "coverage_lost_km2_at_" + Decimals.trimmed(loss.altitudeM / Quantities.FOOT_M, 1) + "ft",
                    loss.areaKm2,
                    3);
        }
        return fields.text("status", Words.label(status));
    }
}
