package navshed.internal.analysis.echo;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Words;
import navshed.internal.echo.BearingErrors;
import navshed.internal.echo.Status;
import navshed.internal.geo.DegreeTile;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.site.GroundPiece;
import navshed.internal.site.GroundVisitor;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.RayWalker;
import navshed.internal.terrain.Relief;

/**
 * The ground that must be added before the points that lack terrain can have figures.
 *
 * @param fromM the least distance of that ground from the antenna
 * @param toM the greatest
 * @param tiles the one-degree tiles that hold it
 */
public record TerrainNeed(double fromM, double toM, List<String> tiles) {
    private static final double TILE_SEARCH_STEP_M = 100;

    /** Empty if no ground is unknown on the way to a point or a turbine whose status is unknown-terrain. */
    static Optional<TerrainNeed> of(BearingErrors errors, PlacedTerrain terrain) {
        Stream<Xy> points = errors.flights().stream()
                .flatMap(along -> along.points().stream())
                .filter(at -> at.both().status() == Status.TERRAIN)
                .map(at -> at.point().place());
        Stream<Xy> turbines = errors.ranking().stream()
                .map(BearingErrors.Share::turbine)
                .filter(turbine -> turbine.status() == Status.TERRAIN)
                .flatMap(turbine -> turbine.place().stream());
        Search search = new Search(terrain);
        Stream.concat(points, turbines).distinct().forEach(search::walkTo);
        return search.tiles.isEmpty()
                ? Optional.empty()
                : Optional.of(new TerrainNeed(search.nearestM, search.furthestM, List.copyOf(search.tiles)));
    }

    String inWords() {
        return "The ground that is lacking lies " + Phrases.span(fromM, toM) + " from the antenna, in "
                + (tiles.size() == 1 ? "tile " : "tiles ") + Words.some(tiles, 24)
                + ". Add terrain that covers it, or keep the flights and the range nearer than that.";
    }

    Fields fields() {
        return new Fields().number("from_m", fromM, 0).number("to_m", toM, 0).list("tiles", tiles);
    }

    /** Gathers the unknown stretches of rays from the antenna. */
    private static final class Search implements GroundVisitor {
        private final PlacedTerrain terrain;
        private final RayWalker walker;
        private final SortedSet<String> tiles = new TreeSet<>();
        private Xy direction = new Xy(0, 1);
        private double nearestM = Double.POSITIVE_INFINITY;
        private double furthestM;

        Search(PlacedTerrain terrain) {
            this.terrain = terrain;
            this.walker = new RayWalker(terrain);
        }

        void walkTo(Xy place) {
            double distanceM = place.length();
            if (distanceM > 0) {
                direction = new Xy(place.x() / distanceM, place.y() / distanceM);
                walker.walkBare(direction, 0, Math.min(distanceM, terrain.rangeM()), this);
            }
        }

        @Override
        public boolean settles(double fromM, double toM, Relief relief) {
            return true;
        }

        @Override
        public void piece(GroundPiece piece) {
            // Known ground is not needed.
        }

        @Override
        public void unknown(double fromM, double toM) {
            nearestM = Math.min(nearestM, fromM);
            furthestM = Math.max(furthestM, toM);
            // The ends are left out, since a stretch starts on the edge of a tile that is there.
            int steps = (int) ((toM - fromM) / TILE_SEARCH_STEP_M) + 1;
            for (int step = 0; step < steps; step++) {
                double atM = fromM + (step + 0.5) * (toM - fromM) / steps;
                Xy lonLat = terrain.plane().toLonLat(new Xy(direction.x() * atM, direction.y() * atM));
                tiles.add(new DegreeTile((int) Math.floor(lonLat.y()), (int) Math.floor(LatLon.lonNear(lonLat.x(), 0)))
                        .name());
            }
        }
    }
}
