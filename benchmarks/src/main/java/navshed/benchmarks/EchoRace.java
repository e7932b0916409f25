package navshed.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import navshed.internal.base.Decimals;
import navshed.internal.base.Words;
import navshed.internal.base.Workers;
import navshed.internal.echo.BeaconType;
import navshed.internal.echo.BearingErrors;
import navshed.internal.echo.EchoModel;
import navshed.internal.echo.Estimate;
import navshed.internal.echo.ReceiverPath;
import navshed.internal.echo.Turbine;
import navshed.internal.echo.Turbines;
import navshed.internal.farm.Obstacle;
import navshed.internal.farm.Tower;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Terrain;
import navshed.internal.units.Quantities;

/**
 * Times the bearing error against its direct sum, on a made-up farm. See docs/method.md.
 *
 * <p>Both run in this process, on all cores and through the same code but for the sum over slices. The direct sum
 * has each slice's coefficients and the beacon's field on it worked out once, and traces both rays from every slice
 * to every point.
 */
final class EchoRace {
    private static final int TURBINES = 500;
    private static final double STEP_DEG = 0.1;
    private static final List<Double> ALTITUDES_FT = List.of(1500.0, 2000.0, 3000.0, 4000.0, 5000.0);
    private static final double ORBIT_M = 25 * Quantities.NAUTICAL_MILE_M;
    private static final LatLon SITE = new LatLon(40, -100);

    /** Lower maxima are ripples, and not peaks. */
    private static final double LEAST_PEAK_SHARE = 0.1;

    private final Workers workers = Workers.allCores();
    private final EchoModel model;

    private EchoRace(BeaconType type, double megahertz) {
        LocalPlane plane = new LocalPlane(SITE, ORBIT_M);
        Beacon beacon =
                new Beacon(SITE, 0, OptionalDouble.of(5), megahertz, OptionalDouble.empty(), EffectiveEarth.STANDARD);
        this.model = new EchoModel(beacon, type, new PlacedTerrain(Terrain.flat(0, plane), plane), 0);
    }

    /** The direct sum runs once, in full, and the rest in each round. */
    static void report(Timing timing) throws IOException, InterruptedException {
        new EchoRace(BeaconType.CVOR, 113).race(timing);
        new EchoRace(BeaconType.DVOR, 113).race(timing);
        new EchoRace(BeaconType.TACAN, 1100).race(timing);
    }

    private void race(Timing timing) throws IOException, InterruptedException {
        String name = model.type().title();
        run(TURBINES / 50, STEP_DEG, EchoModel.Method.DIRECT);
        BearingErrors quick = run(TURBINES, STEP_DEG, EchoModel.Method.QUICK);
        long start = System.nanoTime();
        BearingErrors direct = run(TURBINES, STEP_DEG, EchoModel.Method.DIRECT);
        double directSeconds = (System.nanoTime() - start) / 1e9;
        double[] seconds = timing.medians(
                () -> run(TURBINES, STEP_DEG, EchoModel.Method.QUICK),
                () -> run(2 * TURBINES, STEP_DEG, EchoModel.Method.QUICK),
                () -> run(TURBINES, STEP_DEG / 2, EchoModel.Method.QUICK));
        Timing.report(
                name + ", " + TURBINES + " turbines, 3,600 bearings, 5 altitudes, "
                        + Words.count(workers.threads(), "thread") + " (" + Decimals.fixed(seconds[0], 2)
                        + " s against " + Decimals.fixed(directSeconds, 2) + " s)",
                directSeconds / seconds[0],
                "x as fast as the direct sum");
        List<Double> misses = missesAtPeaks(quick, direct);
        System.out.println(name + ", greatest difference at " + Words.count(misses.size(), "peak") + ": "
                + Decimals.fixed(100 * Collections.max(misses), 4) + "%");
        Timing.report(name + ", twice the turbines", seconds[1] / seconds[0], "x the time");
        Timing.report(name + ", twice the bearings", seconds[2] / seconds[0], "x the time");
    }

    private BearingErrors run(int count, double stepDeg, EchoModel.Method method) {
        List<Turbine> turbines =
                new Turbines(model.beacon(), model.terrain(), Tower.UNSTATED).of(farm(count), false, workers);
        return model.errors(
                turbines,
                ALTITUDES_FT.stream()
                        .map(feet -> ReceiverPath.orbit(model.beacon(), ORBIT_M, feet * Quantities.FOOT_M, stepDeg))
                        .toList(),
                method,
                workers);
    }

    /** All round the beacon, 12 to 25 km out. No two are of one size, so none shares another's coefficients. */
    private static List<Obstacle> farm(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    Xy place = new Xy(0, 0)
                            .towards(LocalPlane.direction(random.nextDouble(360)), random.nextDouble(12_000, 25_000));
                    Tower tower = new Tower(random.nextDouble(80, 120), Double.NaN, Double.NaN);
                    return new Obstacle(
                            "T" + i, i, Optional.of(place), Double.NaN, Double.NaN, Double.NaN, "", 0, tower);
                })
                .toList();
    }

    /** The relative difference at each peak of the direct sum's two curves, however strong the echoes are. */
    private static List<Double> missesAtPeaks(BearingErrors quick, BearingErrors direct) {
        List<Double> misses = new ArrayList<>();
        for (int flight = 0; flight < direct.flights().size(); flight++) {
            for (ToDoubleFunction<Estimate.Sums> figure :
                    List.<ToDoubleFunction<Estimate.Sums>>of(Estimate.Sums::rssDeg, Estimate.Sums::boundDeg)) {
                double[] exact = curve(direct, flight, figure);
                double[] ours = curve(quick, flight, figure);
                double least = LEAST_PEAK_SHARE
                        * Arrays.stream(exact).filter(Double::isFinite).max().orElseThrow();

                for (int i = 1; i + 1 < exact.length; i++) {
                    if (exact[i] >= least && exact[i] > exact[i - 1] && exact[i] >= exact[i + 1]) {
                        misses.add(Math.abs(ours[i] / exact[i] - 1));
                    }
                }
            }
        }
        return misses;
    }

    private static double[] curve(BearingErrors errors, int flight, ToDoubleFunction<Estimate.Sums> figure) {
        return errors.flights().get(flight).points().stream()
                .map(point -> point.both().rough())
                .mapToDouble(figure)
                .toArray();
    }
}
