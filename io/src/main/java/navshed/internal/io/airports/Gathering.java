package navshed.internal.io.airports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.airports.Airport;
import navshed.internal.airports.AirportList;
import navshed.internal.airports.Runway;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.base.Feedback;
import navshed.internal.base.Words;
import navshed.internal.geo.LatLon;
import navshed.internal.io.files.Source;

/** Collects airports, and keeps the runways that fit none of them from being lost. */
final class Gathering {
    private final List<Airport> airports = new ArrayList<>();
    private final List<Airport.Unplaced> unplaced = new ArrayList<>();
    private final List<String> lost = new ArrayList<>();
    private final List<String> unlisted = new ArrayList<>();

    void add(Airport airport) {
        airports.add(airport);
        List<Runway> far = new ArrayList<>();
        for (Runway runway : airport.runways()) {
            if (airport.isFarFrom(runway)) {
                far.add(runway);
            }
        }
        if (!far.isEmpty()) {
            // The reference point may be what is wrong, so the ends get an airport of their own.
            Airport.Status status = airport.status();
            airports.add(new Airport(
                    airport.id(),
                    airport.name(),
                    airport.district(),
                    far.getFirst().first().position().orElseThrow(),
                    airport.elevationM(),
                    new Airport.Status(
                            status.cover() == Airport.Cover.COVERED ? Airport.Cover.UNSURE : status.cover(),
                            status.operator(),
                            Doubts.of(
                                    Doubt.Cause.UNPLACED,
                                    "its runway lies far from its reference point, and either may be wrong"),
                            status.privateUse()),
                    far));
        }
    }

    /** Takes the runways of an airport that the table of airports lacks. */
    void addUnlisted(String id, List<Runway> runways) {
        (addAtItsRunways(id, runways, "the table of airports lacks it") ? unlisted : lost).add(id);
    }

    /** Takes an airport that is listed with no position. */
    void addUnplaced(Airport.Unplaced airport, List<Runway> runways) {
        if (!addAtItsRunways(airport.id(), runways, "the table of airports gives it no position")) {
            unplaced.add(airport);
        }
    }

    /** False if no runway has a position either. */
    private boolean addAtItsRunways(String id, List<Runway> runways, String why) {
        Optional<LatLon> position = runways.stream()
                .flatMap(runway -> Stream.of(runway.first(), runway.second()))
                .flatMap(end -> end.position().stream())
                .findFirst();
        position.ifPresent(at -> add(new Airport(
                id,
                "",
                "",
                at,
                Double.NaN,
                new Airport.Status(
                        Airport.Cover.UNSURE, Airport.Operator.PROBABLY_CIVIL, Doubts.of(Doubt.Cause.UNPLACED, why)),
                runways)));
        return position.isPresent();
    }

    AirportList finish(Path path, Feedback feedback) {
        if (airports.isEmpty() && unplaced.isEmpty()) {
            throw Source.of(path).refusal("It lists no open airport. Download the tables again.");
        }
        String mend = " Use tables of one date.";
        if (!unlisted.isEmpty()) {
            feedback.warn("In " + path + ", the table of airports lacks " + Words.count(unlisted.size(), "airport")
                    + " whose runways are listed (" + Words.some(unlisted, 5) + "). What they could reach is unknown."
                    + mend);
        }
        if (!lost.isEmpty()) {
            feedback.warn("In " + path + ", no table gives a position for " + Words.count(lost.size(), "airport")
                    + " whose runways are listed (" + Words.some(lost, 5) + "). Nothing is checked against them."
                    + mend);
        }
        return new AirportList(List.copyOf(airports), List.copyOf(unplaced));
    }
}
