package navshed.internal.analysis.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import navshed.internal.analysis.echo.BearingErrorJob;
import navshed.internal.analysis.echo.BearingErrorResult;
import navshed.internal.analysis.echo.BearingRequest;
import navshed.internal.analysis.echo.BearingSignal;
import navshed.internal.analysis.flight.FlightResults;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.FrequencySource;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.BadInputException;
import navshed.internal.echo.BeaconType;
import navshed.internal.echo.ReceiverPath;
import navshed.internal.farm.Tower;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;

/**
 * A study's [bearing_error] table, and the job that it asks for. The result counts in no verdict.
 *
 * @param signal the beacon, with just the signal that carries its bearing
 * @param rangeM out to which turbines count; empty for the study's range, or the orbit if that is more
 */
public record BearingErrorStudy(BeaconSpec signal, BearingRequest request, Optional<Double> rangeM) {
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
                .map(megahertz -> beacon.withFrequency(megahertz, FrequencySource.GIVEN))
                .orElse(beacon);
        BearingRequest.Flights flights = flights(table, beacon);
        Tower usual = new Tower(
                lengthM(table, "hub_height"),
                lengthM(table, "tower_base_diameter"),
                lengthM(table, "tower_top_diameter"));
        Optional<Double> rangeM = table.get("range", Quantities::rangeM);
        double budgetDeg = table.get("budget", BearingRequest::budgetDeg).orElse(Double.NaN);
        double speedMps = table.get("speed", BearingRequest::speedMps).orElse(0.0);
        String blamed = table.has("tower_base_diameter") ? "tower_base_diameter" : "tower_top_diameter";
        try {
            BearingRequest.Sizes sizes = new BearingRequest.Sizes(usual, "hub_height = \"80m\" under [bearing_error]");
            blamed = "beacon_type";
            return type.map(known -> new BearingErrorStudy(
                    BearingSignal.of(known, tuned, listed),
                    new BearingRequest(known, flights, sizes, budgetDeg, speedMps),
                    rangeM));
        } catch (BadInputException e) {
            table.fault(blamed, e.message().spelledIn(StudyKeys.VOCABULARY));
            return Optional.empty();
        }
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
            beacon.atSeaLevel().trueAzimuthDeg(radialDeg);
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

    /** On the table's orbits, its radials out to them, and each of the study's procedures and orbits. */
    public BearingErrorResult run(StudySpec.Farms farms, FlightResults flights, JobContext context) {
        Scene scene = flights.scene();
        double orbitM = request.flights().orbitM().orElseThrow();
        LocalPlane sender = new LocalPlane(signal.position(), scene.plane().rangeM());
        UnaryOperator<Xy> toSender = scene.spec().position().equals(signal.position())
                ? place -> place
                : place -> sender.fromLonLat(scene.plane().toLonLat(place));
        List<ReceiverPath> tracks = flights.checks().stream()
                .map(check -> ReceiverPath.along(check.procedure(), scene.anchors(), toSender))
                .toList();
        return BearingErrorJob.run(
                signal,
                new BearingErrorJob.Extent(rangeM.orElse(Math.max(scene.plane().rangeM(), orbitM)), orbitM, tracks),
                farms.proposed(),
                farms.existing(),
                request,
                context);
    }
}
