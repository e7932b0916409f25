package navshed.internal.analysis.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import navshed.internal.analysis.echo.BearingErrorJob;
import navshed.internal.analysis.echo.BearingErrorResult;
import navshed.internal.analysis.echo.BearingRequest;
import navshed.internal.analysis.echo.BearingSignal;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.flight.FlightResults;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.BadInputException;
import navshed.internal.echo.BeaconType;
import navshed.internal.echo.Flight;
import navshed.internal.farm.Tower;
import navshed.internal.geo.Xy;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;

/**
 * A study's [bearing_error] table, and the job that it asks for. The result counts in no verdict.
 *
 * @param signal the beacon, with just the signal that carries its bearing
 */
public record BearingErrorStudy(BeaconSpec signal, BearingRequest request) {
    /**
     * Empty if the study has no such table, or the table has a fault.
     *
     * @param listed the row of a navaid list that the beacon came from, if any
     */
    static Optional<BearingErrorStudy> read(Section table, BeaconSpec beacon, Optional<Navaid> listed) {
        if (!table.isPresent()) {
            return Optional.empty();
        }
        Optional<BeaconType> type = table.required("beacon_type", BeaconType::parse, "\"cvor\"");
        BeaconSpec tuned = table.get("frequency", Quantities::frequencyMhz)
                .map(megahertz -> beacon.withFrequency(megahertz, "given"))
                .orElse(beacon);
        BearingRequest.Flights flights = flights(table, beacon);
        BearingRequest.Sizes sizes = new BearingRequest.Sizes(
                new Tower(
                        lengthM(table, "hub_height"),
                        lengthM(table, "tower_base_diameter"),
                        lengthM(table, "tower_top_diameter")),
                "hub_height = \"80m\" under [bearing_error]");
        double budgetDeg = table.get("budget", BearingRequest::budgetDeg).orElse(Double.NaN);
        double speedMps = table.get("speed", BearingRequest::speedMps).orElse(0.0);
        try {
            return type.map(known -> new BearingErrorStudy(
                    signal(known, beacon, tuned, listed),
                    new BearingRequest(known, flights, sizes, budgetDeg, speedMps)));
        } catch (BadInputException e) {
            table.fault("beacon_type", e.message().spelledIn(StudyKeys.VOCABULARY));
            return Optional.empty();
        }
    }

    private static BeaconSpec signal(BeaconType type, BeaconSpec beacon, BeaconSpec tuned, Optional<Navaid> listed) {
        BeaconSpec signal = BearingSignal.of(type, tuned, listed);
        if (Stream.concat(Stream.of(beacon), beacon.secondSignal().stream())
                .noneMatch(studied -> studied.position().equals(signal.position()))) {
            throw new BadInputException("The " + type.title()
                    + " stands apart from the antenna that [beacon] picks by its frequency or "
                    + "channel. Leave that out, so that the study has both.");
        }
        return signal;
    }

    private static BearingRequest.Flights flights(Section table, BeaconSpec beacon) {
        double orbitM = table.get("orbit", Quantities::rangeM).orElse(Rules.USUAL_RANGE_M);
        List<Double> altitudesM = table.all("altitudes", Quantities::altitudeM);
        if (!table.has("altitudes") || table.isEmptyList("altitudes")) {
            table.fault("it has no altitudes. Add a line such as altitudes = [\"3000ft\"].");
        }
        if (altitudesM.stream()
                .anyMatch(altitudeM -> altitudeM
                        > orbitM / 2
                                + beacon.elevation()
                                        .surveyedM()
                                        .orElse(beacon.elevation().listedM().orElse(9000)))) {
            table.fault("altitudes", "One is too high for the orbit. Check their units.");
        }
        List<Double> radialsDeg = table.all("radials", text -> {
            double radialDeg = BearingRequest.radialDeg(text);
            beacon.standingOn(0).trueAzimuthDeg(radialDeg);
            return radialDeg;
        });
        return new BearingRequest.Flights(
                OptionalDouble.of(orbitM),
                table.get("azimuth_step", Quantities::azimuthStepDeg).orElse(1.0),
                radialsDeg,
                altitudesM);
    }

    private static double lengthM(Section table, String key) {
        return table.get(key, Quantities::heightM).orElse(Double.NaN);
    }

    /** The range that the study needs, to hold the orbit. Radials end there too. */
    double reachM() {
        return request.flights().orbitM().orElseThrow();
    }

    /** On the table's orbits and radials, and along each of the study's procedures and orbits. */
    public BearingErrorResult run(FarmResult farm, Optional<FarmResult> existing, FlightResults flights) {
        Scene scene = farm.scene();
        Scene sender = scene.signals().stream()
                .filter(one -> one.spec().position().equals(signal.position()))
                .findFirst()
                .orElseThrow();
        UnaryOperator<Xy> toSender = scene.spec().position().equals(signal.position())
                ? place -> place
                : place -> sender.plane().fromLonLat(scene.plane().toLonLat(place));
        Function<FarmResult, ObstacleList> moved =
                one -> BearingErrorJob.with(one.list(), obstacle -> obstacle.moved(toSender));
        return BearingErrorJob.on(
                sender,
                signal.signals(),
                new BearingErrorJob.Farms(moved.apply(farm), existing.map(moved)),
                request,
                reachM(),
                flights.checks().stream()
                        .map(check -> Flight.along(check.procedure(), scene.anchors(), toSender))
                        .toList());
    }
}
