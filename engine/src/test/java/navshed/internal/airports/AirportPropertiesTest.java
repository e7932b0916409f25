package navshed.internal.airports;

import static navshed.internal.airports.MadeUpAirports.FT;
import static navshed.internal.airports.MadeUpAirports.ORIGIN;
import static navshed.internal.airports.MadeUpAirports.airport;
import static navshed.internal.airports.MadeUpAirports.eastWest;
import static navshed.internal.airports.MadeUpAirports.end;
import static navshed.internal.airports.MadeUpAirports.limit;
import static navshed.internal.airports.MadeUpAirports.paved;
import static navshed.internal.airports.MadeUpAirports.runway;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Outline;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** What must hold at any airport. The airports are made up from a seed, in feet. */
class AirportPropertiesTest {
    private static final List<Function<Airport, Optional<Facility>>> RULES =
            List.of(Part77::notice, Part77::obstruction, Part77::surfaces, Annex14::surfaces);
    private static final List<String> CODES = List.of("A(V)", "B(V)", "A(NP)", "C", "D", "PIR");
    private static final List<Runway.Paving> PAVINGS = List.of(Runway.Paving.HARD, Runway.Paving.SOFT);

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Whole and true, at 1,000 ft. Each runway lies within its own length of the reference point. */
    private static Airport whole(Random random) {
        Runway[] runways = new Runway[random.nextInt(1, 4)];
        for (int i = 0; i < runways.length; i++) {
            double length = random.nextDouble(3_300, 11_000) / (random.nextBoolean() ? 1 : 2);
            double angle = random.nextDouble(7);
            double east = random.nextDouble(-0.35, 0.35) * length;
            double north = random.nextDouble(-0.35, 0.35) * length;
            double alongEast = length / 2 * Math.cos(angle);
            double alongNorth = length / 2 * Math.sin(angle);
            runways[i] = runway(
                    length,
                    pick(random, PAVINGS),
                    end(
                            "A" + i,
                            east - alongEast,
                            north - alongNorth,
                            1_000 - i * random.nextDouble(40),
                            pick(random, CODES)),
                    end(
                            "B" + i,
                            east + alongEast,
                            north + alongNorth,
                            1_000 - random.nextDouble(0.02) * length,
                            pick(random, CODES)));
        }
        return airport(
                Airport.Cover.COVERED,
                random.nextInt(3) == 0 ? Airport.Operator.MILITARY : Airport.Operator.CIVIL,
                1_000,
                runways);
    }

    /** The same airport as a poor list might give it. */
    private static Airport thinned(Airport whole, Random random) {
        List<Runway> runways = new ArrayList<>();
        for (Runway each : whole.runways()) {
            // A short unpaved runway is taken to have no precision approach.
            boolean keepClass = each.paving() == Runway.Paving.SOFT && each.lengthM() < Runway.SHORT_M;
            runways.add(new Runway(
                    each.id(),
                    false,
                    random.nextInt(5) == 0 ? Double.NaN : each.lengthM(),
                    each.widthM(),
                    random.nextBoolean() ? Runway.Paving.UNKNOWN : each.paving(),
                    thinned(each.first(), keepClass, random),
                    thinned(each.second(), keepClass, random)));
        }
        Airport.Operator operator = pick(
                random,
                List.of(
                        whole.status().operator(),
                        Airport.Operator.PROBABLY_CIVIL,
                        Airport.Operator.PROBABLY_MILITARY));
        return airport(
                Airport.Cover.COVERED,
                operator,
                random.nextInt(6) == 0 ? Double.NaN : 1_000,
                runways.toArray(Runway[]::new));
    }

    private static Runway.End thinned(Runway.End end, boolean keepClass, Random random) {
        return new Runway.End(
                end.id(),
                end.position().filter(at -> random.nextInt(4) > 0),
                random.nextInt(3) == 0 ? Double.NaN : end.elevationM(),
                0,
                end.approach().filter(code -> keepClass || random.nextBoolean()),
                Runway.Aid.NONE);
    }

    /** A place that is as often near the runways as far from them, and often in line with one. */
    private static Xy place(Airport whole, Random random) {
        double awayFt = 70_000 * Math.pow(random.nextDouble(), 2);
        if (random.nextBoolean()) {
            Xy towards = LocalPlane.direction(random.nextDouble(360));
            return new Xy(towards.x() * awayFt, towards.y() * awayFt);
        }
        Runway runway = pick(random, whole.runways());
        Xy on = ORIGIN.offsetTo(runway.first().position().orElseThrow())
                .towards(
                        ORIGIN.offsetTo(runway.second().position().orElseThrow()),
                        0.5 + (random.nextBoolean() ? 1 : -1) * awayFt * FT / runway.lengthM());
        return new Xy(
                on.x() / FT + random.nextGaussian() * (500 + awayFt / 8),
                on.y() / FT + random.nextGaussian() * (500 + awayFt / 8));
    }

    @Property(tries = 60, seed = "77")
    void lessDataNeverRaisesALimit(@ForAll long seed) {
        Random random = new Random(seed);
        Airport whole = whole(random);
        Airport thinned = thinned(whole, random);
        for (Function<Airport, Optional<Facility>> rule : RULES) {
            Optional<Facility> truth = rule.apply(whole);
            Optional<Facility> guess = rule.apply(thinned);
            for (int i = 0; i < 100; i++) {
                Xy at = place(whole, random);
                double ground = random.nextDouble(500, 1_500);
                double trueLimit = limit(truth, at.x(), at.y(), ground, Patch.Force.values());
                // No tip is under the ground, so a limit there is as low as any.
                assertThat(limit(guess, at.x(), at.y(), ground, Patch.Force.values()))
                        .as("%s at %s", thinned, at)
                        .isLessThanOrEqualTo(Math.max(ground, trueLimit) + 0.01);
            }
        }
    }

    @Property(tries = 40, seed = "14")
    void everyPatchKeepsItsContracts(@ForAll long seed) {
        Random random = new Random(seed);
        Airport whole = whole(random);
        Airport listed = random.nextBoolean() ? whole : thinned(whole, random);
        List<Runway> runways = new ArrayList<>(listed.runways());
        runways.add(Runway.unknown(true));
        Airport airport = airport(
                pick(random, List.of(Airport.Cover.values())),
                listed.status().operator(),
                random.nextInt(8) == 0 ? 9_000 : listed.elevationM() / FT,
                runways.toArray(Runway[]::new));
        List<String> broken = new ArrayList<>();
        for (Function<Airport, Optional<Facility>> rule : RULES) {
            for (Facility facility : rule.apply(airport).stream().toList()) {
                assertThat(facility.reachM()).isLessThanOrEqualTo(airport.reachM());
                assertThat(facility.patches())
                        .noneMatch(patch -> patch.force() == Patch.Force.POSSIBLE
                                && patch.doubts().isEmpty()
                                && airport.status().cover() == Airport.Cover.COVERED
                                && !airport.status().operator().name().startsWith("PROBABLY"));
                for (int i = 0; i < 100; i++) {
                    Xy feet = place(whole, random);
                    Xy from = new Xy(feet.x() * FT, feet.y() * FT);
                    Xy towards = LocalPlane.direction(random.nextDouble(360));
                    double stepM = Math.pow(10, random.nextDouble(4));
                    Xy to = new Xy(from.x() + stepM * towards.x(), from.y() + stepM * towards.y());
                    double groundM = random.nextDouble(200, 500);
                    facility.patches().stream()
                            .filter(patch -> !keepsContracts(patch, from, to, groundM))
                            .forEach(patch -> broken.add(patch.name() + " from " + from + " to " + to));
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    /** An edge function that changes no faster than the ground is crossed cannot exceed the distance to its zero. */
    private static boolean keepsContracts(Patch patch, Xy from, Xy to, double groundM) {
        double stepM = from.distanceTo(to);
        Outline outline = patch.outline();
        double levelM = patch.level().elevationM(from.x(), from.y(), groundM);
        double raisedM = patch.level().elevationM(from.x(), from.y(), groundM + 1) - levelM;
        return Math.abs(outline.outsideM(from.x(), from.y()) - outline.outsideM(to.x(), to.y())) <= stepM + 1e-6
                && (from.length() <= outline.reachM() || !outline.contains(from.x(), from.y()))
                && Math.abs(patch.level().elevationM(to.x(), to.y(), groundM) - levelM)
                        <= patch.steepest() * stepM + 1e-6
                && raisedM >= 0
                && raisedM <= 1 + 1e-9;
    }

    /** Beside a runway and its approaches the lowest surface has no step, so a gap would show as one. */
    @Property(tries = 20, seed = "21")
    void noGapOpensAcrossOrAlongARunway(@ForAll long seed) {
        Random random = new Random(seed);
        String code = pick(random, CODES);
        Airport airport = airport(
                Airport.Cover.COVERED,
                pick(random, List.of(Airport.Operator.CIVIL, Airport.Operator.MILITARY)),
                0,
                paved(eastWest(6_000, -random.nextDouble(40), 0, code, code), pick(random, PAVINGS)));
        for (Optional<Facility> facility : List.of(Part77.surfaces(airport), Annex14.surfaces(airport))) {
            double slope = random.nextDouble(0.6);
            double before = limit(facility, 0, 0, 1e4, Patch.Force.BINDING);
            // Steps of 25 ft land exactly on the seams that are square to the runway.
            for (double east = 25; east <= 7_000; east += 25) {
                double here = limit(facility, east, east * slope, 1e4, Patch.Force.BINDING);
                // A military clear zone ends 16 ft under the approach that starts within it.
                assertThat(here - before)
                        .as("at %s", east)
                        .isLessThan(airport.status().operator() == Airport.Operator.MILITARY ? 24 : 8);
                before = here;
            }
        }
    }

    @Property(tries = 30, seed = "19")
    void theHullAgreesWithJts(@ForAll long seed) {
        Random random = new Random(seed);
        GeometryFactory factory = new GeometryFactory();
        List<Hull.Disc> discs = new ArrayList<>();
        List<Geometry> circles = new ArrayList<>();
        for (int i = random.nextInt(1, 7); i > 0; i--) {
            // A coarse grid gives centres that coincide or line up.
            Hull.Disc disc =
                    new Hull.Disc(new Xy(500 * random.nextInt(5), 500 * random.nextInt(5)), 500 * random.nextInt(1, 4));
            discs.add(disc);
            circles.add(factory.createPoint(
                            new Coordinate(disc.centre().x(), disc.centre().y()))
                    .buffer(disc.radiusM(), 64));
        }
        Geometry expected = factory.buildGeometry(circles).convexHull();
        Geometry edge = expected.getBoundary();
        Hull hull = new Hull(discs);
        for (int i = 0; i < 30; i++) {
            Xy at = i == 0
                    ? discs.getFirst().centre()
                    : new Xy(random.nextDouble(-3_000, 5_000), random.nextDouble(-3_000, 5_000));
            Geometry point = factory.createPoint(new Coordinate(at.x(), at.y()));
            // A chord of a 256-gon of radius 1,500 m lies up to 0.113 m inside its arc.
            assertThat(hull.distanceM(at.x(), at.y()))
                    .isCloseTo((expected.intersects(point) ? -1 : 1) * edge.distance(point), within(0.12));
        }
    }
}
