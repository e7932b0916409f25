package navshed.internal.rules;

import java.util.List;
import navshed.internal.airports.AirportList;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.clearance.PublishedAltitudes;
import navshed.internal.facilities.FlightArea;
import navshed.internal.facilities.GroundSpan;
import navshed.internal.facilities.Lookout;
import navshed.internal.facilities.Radar;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;

/**
 * The airports, radars and areas that rules may apply to. A list that was not given is refused when it is asked for.
 */
public interface Surroundings {
    /** For rules about beacons alone. */
    Surroundings NONE = new Surroundings() {
        @Override
        public AirportList airports() {
            throw notGiven(Setting.AIRPORTS);
        }

        @Override
        public List<Radar> radars() {
            throw notGiven(Setting.RADARS);
        }

        @Override
        public List<FlightArea> areas() {
            throw notGiven(Setting.AREAS);
        }

        @Override
        public GroundSpan groundAround(LatLon origin, List<Xy> places) {
            throw notGiven(Setting.DEM);
        }

        @Override
        public Lookout.Terrains terrains() {
            throw notGiven(Setting.DEM);
        }
    };

    AirportList airports();

    List<Radar> radars();

    List<FlightArea> areas();

    /** What instrument flight keeps clear. */
    default PublishedAltitudes altitudes() {
        throw notGiven(Setting.CIFP);
    }

    /** The terrain at and close to some places, which are in metres east and north of an origin. */
    GroundSpan groundAround(LatLon origin, List<Xy> places);

    /** The terrain around radars. */
    Lookout.Terrains terrains();

    /** The refusal for a list that a rule needs. */
    static BadInputException notGiven(Setting list) {
        return new BadInputException(Message.of(
                "A rule needs the " + list.plainName() + " around the site. Give ", list, ", or leave that rule out."));
    }
}
