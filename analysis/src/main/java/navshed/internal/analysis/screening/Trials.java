package navshed.internal.analysis.screening;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Obstacle;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.zones.Region;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/** Tries turbines in other places, by the judgement that screened them. For one thread. */
final class Trials {
    /** Positions are written to seven decimals of a degree. */
    private static final double STEPS_PER_DEG = 1e7;

    /**
     * What matters of a turbine once it stands elsewhere, on the terrain.
     *
     * @param widthM its rotor's diameter; NaN if not given
     */
    record Size(double heightM, double widthM) {
        static Size of(Judgement one) {
            return new Size(one.heightM(), one.obstacle().widthM());
        }

        /** Whether it passes wherever the other does. A rotor that is not given is judged in its own way. */
        boolean fitsWithin(Size other) {
            return heightM <= other.heightM
                    && (Double.isNaN(widthM) ? Double.isNaN(other.widthM) : widthM <= other.widthM);
        }
    }

    /** Its place is rounded as it will be written, so that the place which is judged is the one that a user gets. */
    record Trial(Size size, LatLon place) {
        Trial {
            place = new LatLon(
                    Math.rint(place.latDeg() * STEPS_PER_DEG) / STEPS_PER_DEG,
                    Math.rint(place.lonDeg() * STEPS_PER_DEG) / STEPS_PER_DEG);
        }
    }

    private final PlaceJudge judge;
    private final Optional<Region> within;
    private final Optional<IndexedPointInAreaLocator> locator;

    Trials(PlaceJudge judge, Optional<Region> within) {
        this.judge = judge;
        this.within = within;
        this.locator = within.map(region -> new IndexedPointInAreaLocator(region.shape()));
    }

    /** Whether a box of longitudes and latitudes may hold an allowed place. */
    boolean mayHold(Box lonLat) {
        return within.map(Region::bounds)
                .map(bounds -> bounds.intersects(lonLat.shiftedX(
                        LatLon.lonNear(lonLat.centre().x(), bounds.centre().x())
                                - lonLat.centre().x())))
                .orElse(true);
    }

    /** The numbers of those that are inside the outline, and surely pass. Each rule sees only what passed the last. */
    BitSet passing(List<Trial> trials) {
        double middleDeg = within.map(region -> region.bounds().centre().x()).orElse(0.0);
        List<Integer> left = IntStream.range(0, trials.size())
                .filter(i -> isInside(trials.get(i).place, middleDeg))
                .boxed()
                .toList();
        List<Judgement> standing = stand(left.stream().map(trials::get).toList());
        List<Integer> alive = IntStream.range(0, left.size())
                .filter(i -> standing.get(i).isSound())
                .boxed()
                .toList();
        for (PlaceJudge part : judge.parts()) {
            if (!alive.isEmpty()) {
                List<Judgement> judged =
                        part.judge(alive.stream().map(standing::get).toList());
                alive = IntStream.range(0, judged.size())
                        .filter(i -> judged.get(i).verdict() == Verdict.PASS)
                        .mapToObj(alive::get)
                        .toList();
            }
        }
        BitSet passing = new BitSet();
        alive.forEach(i -> passing.set(left.get(i)));
        return passing;
    }

    /** By every rule at once, as a file of them would be. */
    List<Judgement> judge(List<Trial> trials) {
        return trials.isEmpty() ? List.of() : judge.judge(stand(trials));
    }

    private boolean isInside(LatLon place, double middleDeg) {
        return locator.isEmpty()
                || locator.get().locate(new Coordinate(LatLon.lonNear(place.lonDeg(), middleDeg), place.latDeg()))
                        == Location.INTERIOR;
    }

    private List<Judgement> stand(List<Trial> trials) {
        return judge.stand(trials.stream()
                .map(one -> new Obstacle(
                        "", 0, Optional.of(one.place.lonLat()), one.size.heightM, Double.NaN, one.size.widthM, ""))
                .toList());
    }
}
