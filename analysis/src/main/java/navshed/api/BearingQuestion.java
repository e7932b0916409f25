package navshed.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.analysis.echo.BearingRequest;
import navshed.internal.echo.BeaconType;
import navshed.internal.farm.Tower;

/**
 * What {@link Navshed#bearingError} is asked. It is immutable: each method gives a changed copy.
 *
 * <pre>{@code
 * BearingQuestion.of("dvor", Path.of("turbines.csv"), List.of(914.4)).withOrbitM(46_300)
 * }</pre>
 */
public final class BearingQuestion {
    final Obstacles obstacles;
    final Optional<Obstacles> existing;
    final BearingRequest request;

    private BearingQuestion(Obstacles obstacles, Optional<Obstacles> existing, BearingRequest request) {
        this.obstacles = obstacles;
        this.existing = existing;
        this.request = request;
    }

    /**
     * A question with no flight yet: add an orbit or radials, which are flown at each altitude.
     *
     * @param beaconType "cvor", "dvor" or "tacan"
     * @param altitudesM above mean sea level
     */
    public static BearingQuestion of(String beaconType, Path obstacles, List<Double> altitudesM) {
        return of(beaconType, Obstacles.read(obstacles), altitudesM);
    }

    /** The same for turbines in memory, or in a file that needs settings. */
    public static BearingQuestion of(String beaconType, Obstacles obstacles, List<Double> altitudesM) {
        Site.within("The number of altitudes", altitudesM.size(), 1, 100);
        altitudesM.forEach(altitudeM -> Site.within("An altitude", altitudeM, -500, 1e6));
        return new BearingQuestion(
                obstacles,
                Optional.empty(),
                new BearingRequest(
                        Call.typed(() -> BeaconType.parse(beaconType)),
                        new BearingRequest.Flights(OptionalDouble.empty(), 1, List.of(), altitudesM),
                        new BearingRequest.Sizes(Tower.UNSTATED, "BearingQuestion.withHubHeightM"),
                        Double.NaN,
                        0));
    }

    /** An orbit at this slant range. */
    public BearingQuestion withOrbitM(double metres) {
        BearingRequest.Flights old = request.flights();
        return with(new BearingRequest.Flights(
                Site.rangeM(metres), old.azimuthStepDeg(), old.radialsDeg(), old.altitudesM()));
    }

    /** The spacing of an orbit's points. By default, 1 degree. */
    public BearingQuestion withAzimuthStepDeg(double degrees) {
        BearingRequest.Flights old = request.flights();
        return with(new BearingRequest.Flights(
                old.orbitM(),
                Site.within("The azimuth step", degrees, 0.001, 360),
                old.radialsDeg(),
                old.altitudesM()));
    }

    /** Magnetic radials, out to the site's range. The site needs a declination. */
    public BearingQuestion withRadialsDeg(List<Double> radialsDeg) {
        radialsDeg.forEach(radialDeg -> Site.within("A radial", radialDeg, 0, 360));
        BearingRequest.Flights old = request.flights();
        return with(new BearingRequest.Flights(old.orbitM(), old.azimuthStepDeg(), radialsDeg, old.altitudesM()));
    }

    /** Turbines that stand already, whose echoes add to the others'. */
    public BearingQuestion withExisting(Path file) {
        return withExisting(Obstacles.read(file));
    }

    /** The same for turbines in memory, or in a file that needs settings. */
    public BearingQuestion withExisting(Obstacles standing) {
        return new BearingQuestion(obstacles, Optional.of(standing), request);
    }

    /** For rows that give no hub height. */
    public BearingQuestion withHubHeightM(double metres) {
        Tower old = request.sizes().usual();
        return with(new Tower(Site.within("The hub height", metres, 1, 1000), old.baseDiameterM(), old.topDiameterM()));
    }

    /** For rows that give no diameters. By default, 5.5% and 3% of the hub height. */
    public BearingQuestion withTowerDiametersM(double baseM, double topM) {
        return with(new Tower(
                request.sizes().usual().hubHeightM(),
                Site.within("The base diameter", baseM, 0.01, 50),
                Site.within("The top diameter", topM, 0.01, 50)));
    }

    /** The error that the turbines are allowed, which the table and the chart compare with. */
    public BearingQuestion withBudgetDeg(double degrees) {
        return with(new BearingRequest(
                request.type(),
                request.flights(),
                request.sizes(),
                Site.within("The budget", degrees, 0.001, 90),
                request.speedMps()));
    }

    /** The aircraft's speed, to mark where echoes beat with a VOR's 30 Hz. */
    public BearingQuestion withSpeedMps(double metresPerSecond) {
        return with(new BearingRequest(
                request.type(),
                request.flights(),
                request.sizes(),
                request.budgetDeg(),
                Site.within("The speed", metresPerSecond, 1, 1000)));
    }

    private BearingQuestion with(BearingRequest.Flights flights) {
        return with(
                new BearingRequest(request.type(), flights, request.sizes(), request.budgetDeg(), request.speedMps()));
    }

    private BearingQuestion with(Tower usual) {
        return with(new BearingRequest(
                request.type(),
                request.flights(),
                new BearingRequest.Sizes(usual, request.sizes().hubMend()),
                request.budgetDeg(),
                request.speedMps()));
    }

    private BearingQuestion with(BearingRequest changed) {
        return new BearingQuestion(obstacles, existing, changed);
    }
}
