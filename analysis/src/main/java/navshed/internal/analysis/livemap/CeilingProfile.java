package navshed.internal.analysis.livemap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.tables.Row;

/**
 * The ground and the ceilings along a line through one turbine. Each point is judged as if the turbine stood there, so
 * the ceilings are those of its card.
 */
public final class CeilingProfile {
    private static final int POINTS = 160;
    private static final int MOST_CEILINGS = 4;

    /** Of the way from a distant radar, only the last part is drawn. */
    private static final double LONGEST_M = 50_000;

    /** How far west the line starts if no limit has a place. */
    private static final double USUAL_M = 3000;

    /** The points after this one lie behind the turbine. */
    private static final int AT_TURBINE = 140;

    private CeilingProfile() {}

    /**
     * For the layout's first row, from the first facility on its card that has a place. Elevations that are unknown,
     * and ceilings where their limit does not reach, are empty texts.
     */
    public static Fields of(JudgedLayout layout) {
        Judgement turbine = layout.text().judgements().rows().stream()
                .findFirst()
                .filter(one -> one.position().isPresent() && !Double.isNaN(one.groundM() + one.heightM()))
                .orElseThrow(() -> new BadInputException(
                        "A profile needs a turbine in range whose place, ground and height are known."));
        LatLon at = turbine.position().orElseThrow();
        List<Limit> limits = Cards.shown(turbine).stream().limit(MOST_CEILINGS).toList();
        Optional<LimitSource> from = limits.stream()
                .map(Limit::source)
                .filter(source -> layout.placeOf(source, at)
                        .filter(place -> at.offsetTo(place).length() > POINTS)
                        .isPresent())
                .findFirst();
        Xy back = from.flatMap(source -> layout.placeOf(source, at))
                .map(at::offsetTo)
                .orElse(new Xy(-USUAL_M, 0));
        // The first point stays off the facility itself, from which nothing has a bearing.
        double stepM = Math.min(back.length(), LONGEST_M) / (AT_TURBINE + 0.1);
        double azimuthDeg = LocalPlane.azimuthDeg(back.x(), back.y());
        List<LatLon> places = IntStream.range(0, POINTS)
                .mapToObj(i -> at.moved(azimuthDeg, (AT_TURBINE - i) * stepM))
                .toList();
        List<Judgement> points = layout.judge().apply(standing(turbine, places)).rows();
        return new Fields()
                .text("from", from.map(LimitSource::id).orElse(null))
                .number("distance_m", back.length(), 1)
                .number("foot_m", turbine.footM(), 2)
                .number("tip_m", turbine.footM() + turbine.heightM(), 2)
                .numbers(
                        "distances_m",
                        points.stream()
                                .map(one -> back.length() + (one.obstacle().line() - 1 - AT_TURBINE) * stepM)
                                .toList(),
                        1)
                .list("ground_m", elevations(points, Judgement::groundM))
                .list(
                        "ceilings",
                        limits.stream()
                                .map(limit -> Cards.names(limit.rule(), limit.source(), layout.shown(limit.standing()))
                                        .list("elevations_m", elevations(points, one -> ceilingM(one, limit))))
                                .toList());
    }

    /** The highest tip that surely clears the same facility under the same rule. */
    private static double ceilingM(Judgement point, Limit meant) {
        return point.groundM()
                + point.bound(limit -> Optional.of(limit.height())
                                .filter(unused -> limit.source().isSameAs(meant.source())
                                        && limit.rule()
                                                .text()
                                                .equals(meant.rule().text())))
                        .passesM();
    }

    private static List<Object> elevations(List<Judgement> points, ToDoubleFunction<Judgement> elevationM) {
        return points.stream()
                .map(one -> Objects.<Object>requireNonNullElse(Fields.Numeral.of(elevationM.applyAsDouble(one), 2), ""))
                .toList();
    }

    private static ObstacleFile standing(Judgement turbine, List<LatLon> places) {
        Obstacle obstacle = turbine.obstacle();
        List<Row> rows = new ArrayList<>(List.of(new Row(0, List.of("lat", "lon", "height_m", "width_m"))));
        for (LatLon place : places) {
            rows.add(new Row(
                    rows.size(),
                    List.of(
                            Decimals.fixed(place.latDeg(), 9),
                            Decimals.fixed(place.lonDeg(), 9),
                            Decimals.fixed(turbine.heightM(), 6),
                            Double.isNaN(obstacle.widthM()) ? "" : Decimals.fixed(obstacle.widthM(), 6))));
        }
        return new ObstacleFile(
                Path.of("profile"), Map.of(), "", Double.NaN, Double.NaN, Double.NaN, Optional.empty(), rows);
    }
}
