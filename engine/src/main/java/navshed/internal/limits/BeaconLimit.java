package navshed.internal.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.InnerLoop;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.geo.Biquadratic;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.Sweep;
import navshed.internal.rules.BeaconRule;
import navshed.internal.site.Beacon;
import navshed.internal.site.CellRows;
import navshed.internal.site.PlacedTerrain;

/** One rule about one beacon, on the cells of an area. It is to them what {@code Assessor} is to obstacles. */
public final class BeaconLimit extends CellLimit {
    /**
     * One of a beacon's antennas, on terrain whose range holds all of the area that the rule reaches.
     *
     * @param readings the antenna at each elevation that its site may have
     */
    public record Antenna(List<Beacon> readings, PlacedTerrain terrain, Sweep sweep) {}

    /** A limit that is further from the beacon than this, and at least this high, is no limit. */
    public record FarOff(double distanceM, double heightM) {}

    private final List<List<BeaconReading>> antennas = new ArrayList<>();
    private final Optional<FarOff> farOff;
    private final boolean misplaced;
    private final LatLon position;

    /** @param misplaced whether it may stand elsewhere, so that nothing surely fails */
    public BeaconLimit(BeaconRule rule, List<Antenna> given, FarOff farOff, boolean misplaced) {
        this.farOff = rule.reachM().isPresent() ? Optional.empty() : Optional.of(farOff);
        this.misplaced = misplaced;
        this.position = given.getFirst().terrain.plane().site();
        for (Antenna antenna : given) {
            antennas.add(antenna.readings.stream()
                    .flatMap(beacon -> BeaconReading.all(rule, beacon, antenna.terrain, antenna.sweep).stream())
                    .toList());
        }
    }

    @Override
    double leastM(Tile tile) {
        double leastM = antennas.stream()
                .flatMap(List::stream)
                .mapToDouble(reading -> reading.leastM(tile))
                .min()
                .orElseThrow();
        return farOff.filter(far -> leastM >= far.heightM
                                && tile.footprintIn(position::offsetTo).nearM() > far.distanceM)
                        .isPresent()
                ? Ceiling.UNLIMITED
                : leastM;
    }

    @Override
    Reader reader(Tile tile) {
        List<List<BeaconReading.Rows>> readers = antennas.stream()
                .map(readings -> readings.stream().map(one -> one.rows(tile)).toList())
                .toList();
        return (into, aboveM) -> {
            for (int i = 0; i < readers.size(); i++) {
                CellBounds own = i == 0 ? into : tile.otherAntenna;
                readers.get(i).getFirst().fill(own);
                for (BeaconReading.Rows other :
                        readers.get(i).subList(1, readers.get(i).size())) {
                    if (other.mayDiffer()) {
                        other.fill(tile.otherReading);
                        own.or(tile.otherReading, tile.span());
                    }
                }
                if (i > 0) {
                    into.and(own, tile.span());
                }
            }
            if (misplaced) {
                Arrays.fill(into.failsM, Float.POSITIVE_INFINITY);
            }
            farOff.filter(far -> aboveM >= far.heightM).ifPresent(far -> lift(far, tile, into));
        };
    }

    @InnerLoop
    private void lift(FarOff far, Tile tile, CellBounds bounds) {
        if (tile.footprintIn(position::offsetTo).farM() <= far.distanceM) {
            return;
        }
        Biquadratic toOwn = tile.mapTo(position::offsetTo);
        for (int row = 0; row < tile.cells().height(); row++) {
            for (int col = 0, at = row * CellRows.SIDE; col < tile.cells().width(); col++, at++) {
                if (bounds.passesM[at] >= far.heightM
                        && new Xy(toOwn.x(col, row), toOwn.y(col, row)).length() > far.distanceM) {
                    bounds.passesM[at] = Float.POSITIVE_INFINITY;
                    bounds.failsM[at] = Float.POSITIVE_INFINITY;
                }
            }
        }
    }
}
