package navshed.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import navshed.internal.airports.Airport;
import navshed.internal.airports.AirportList;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.AreaFloor;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.FlightArea;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.Radar;
import navshed.internal.facilities.RadarZones;
import navshed.internal.facilities.Vicinity;
import navshed.internal.facilities.Whereabouts;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;

/**
 * Finds the airports, radars and areas that may reach some places, and checks each against the terrain and the rest of
 * its list.
 */
record NearFacilities(Surroundings surroundings, Vicinity vicinity) {
    /**
     * A misplaced airport is sought this far from the places. Its runways' ends cannot be trusted to say how far it
     * reaches.
     */
    private static final double MISPLACED_REACH_M = 25_000;

    List<Facility> airports(Function<Airport, Optional<Facility>> surfaces) {
        List<Facility> found = new ArrayList<>();
        AirportList listed = surroundings.airports();
        Whereabouts whereabouts = new Whereabouts(
                () -> listed.placed().stream()
                        .map(airport -> new Whereabouts.Entry(airport.position(), airport.district()))
                        .toList(),
                vicinity);
        for (Airport airport : listed.placed()) {
            if (vicinity.isWithin(airport.reachM(), airport.position())) {
                surfaces.apply(airport.on(surroundings.groundAround(airport.position(), airport.checkedPlaces())))
                        .ifPresent(found::add);
            } else {
                whereabouts
                        .slipped(airport.position(), airport.district(), MISPLACED_REACH_M)
                        .flatMap(corrected -> surfaces.apply(airport.movedTo(corrected)))
                        .ifPresent(facility ->
                                found.add(facility.onlyPossible(Whereabouts.slipDoubt(airport.position()))));
            }
        }
        for (Airport.Unplaced airport : listed.unplaced()) {
            if (whereabouts.mayBeNear(airport.district())) {
                found.add(Facility.anywhere(
                        new LimitSource(LimitSource.Kind.AIRPORT, airport.id(), airport.name()),
                        "any surface",
                        0,
                        Patch.Force.POSSIBLE,
                        Doubts.of(
                                Doubt.Cause.UNPLACED,
                                "no table gives its position, so it may lie here; give one, or remove the row")));
            }
        }
        return found;
    }

    /** If the list names no radar of the rule's kind, the user must have meant it for the others. */
    List<Facility> radars(Predicate<Radar> suits, Function<Radar, Facility> zones) {
        List<Radar> listed = surroundings.radars();
        boolean someSuit = listed.stream().anyMatch(radar -> !radar.kinds().isEmpty() && suits.test(radar));
        Whereabouts whereabouts = new Whereabouts(
                () -> listed.stream()
                        .map(radar -> new Whereabouts.Entry(radar.position(), ""))
                        .toList(),
                vicinity);
        List<Facility> found = new ArrayList<>();
        for (Radar radar : listed) {
            if (someSuit && !suits.test(radar)) {
                continue;
            }
            if (vicinity.isWithin(RadarZones.reachM(radar), radar.position())) {
                Facility facility = zones.apply(radar);
                found.add(facility);
                if (!Double.isNaN(radar.antenna().elevationM())
                        && !facility.reached(vicinity).isEmpty()) {
                    RadarZones.onTheTerrain(
                                    facility, surroundings.groundAround(radar.position(), List.of(new Xy(0, 0))))
                            .ifPresent(found::add);
                }
            } else {
                whereabouts
                        .slipped(radar.position(), "", RadarZones.reachM(radar))
                        .ifPresent(corrected -> found.add(zones.apply(radar.movedTo(corrected))
                                .onlyPossible(Whereabouts.slipDoubt(radar.position()))));
            }
        }
        return found;
    }

    List<Facility> areas() {
        List<FlightArea> listed = surroundings.areas();
        List<Facility> floors = listed.stream().map(AreaFloor::of).toList();
        Whereabouts whereabouts = new Whereabouts(
                () -> floors.stream()
                        .map(floor -> new Whereabouts.Entry(floor.origin().orElseThrow(), ""))
                        .toList(),
                vicinity);
        List<Facility> found = new ArrayList<>(floors);
        for (int i = 0; i < listed.size(); i++) {
            FlightArea area = listed.get(i);
            LatLon centre = floors.get(i).origin().orElseThrow();
            whereabouts
                    .slip(centre, "", floors.get(i).reachM())
                    .ifPresent(slip ->
                            found.add(AreaFloor.of(area.moved(slip)).onlyPossible(Whereabouts.slipDoubt(centre))));
        }
        return found;
    }
}
