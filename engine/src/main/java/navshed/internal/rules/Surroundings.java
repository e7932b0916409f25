package navshed.internal.rules;

import java.util.List;
import navshed.internal.airports.Airport;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.facilities.FlightArea;
import navshed.internal.facilities.Lookout;
import navshed.internal.facilities.Radar;

/**
 * The airports, radars and areas that rules may apply to. A list that was not given is refused when it is asked for.
 */
public interface Surroundings {
    /** For rules about beacons alone. */
    Surroundings NONE = new Surroundings() {
        @Override
        public List<Airport> airports() {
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
        public Lookout.Terrains terrains() {
            throw notGiven(Setting.DEM);
        }
    };

    List<Airport> airports();

    List<Radar> radars();

    List<FlightArea> areas();

    /** The terrain around radars. */
    Lookout.Terrains terrains();

    /** The refusal for a list that a rule needs. */
    static BadInputException notGiven(Setting list) {
        return new BadInputException(Message.of(
                "A rule needs the " + list.plainName() + " around the site. Give ", list, ", or leave that rule out."));
    }
}
