package navshed.internal.analysis.sight;

import java.util.List;
import navshed.internal.geo.Areas;
import navshed.internal.zones.Coverage;

/**
 * The coverage at one altitude, in numbers.
 *
 * @param unknownKm2 where the beacon may be seen, besides where it surely is
 */
public record CoverageFigures(
        double altitudeM,
        double coveredKm2,
        double unknownKm2,
        double radiusMinM,
        double radiusMaxM,
        boolean rangeLimited) {

    public static List<CoverageFigures> of(List<Coverage.Level> levels) {
        return levels.stream()
                .map(level -> new CoverageFigures(
                        level.altitudeM(),
                        Areas.squareKm(level.shape()),
                        Areas.squareKm(level.unknown()),
                        level.radiusMinM(),
                        level.radiusMaxM(),
                        level.rangeLimited()))
                .toList();
    }
}
