package navshed.internal.io.procedures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.published.ChartPlane;
import navshed.internal.published.NamedPlace;
import navshed.internal.units.Channel;
import navshed.internal.units.Declination;
import navshed.internal.units.Quantities;

/** Finds the fixes and navaids that the records of one procedure or airway name. */
final class CifpPlaces {
    /**
     * A fix or a navaid.
     *
     * @param dme where distances count from
     * @param eastDeg its own declination; NaN unless it is a VHF navaid or a localizer
     */
    record Found(NamedPlace place, NamedPlace dme, double eastDeg, boolean isBeacon) {
        static Found at(String ident, Optional<LatLon> position, double eastDeg, boolean isBeacon) {
            NamedPlace place = new NamedPlace(ident, position);
            return new Found(place, place, eastDeg, isBeacon);
        }
    }

    private final CifpIndex index;
    private final Stations stations;
    private final Optional<LatLon> near;
    private final Map<String, Found> known = new HashMap<>();

    /**
     * The records are those that will be asked about. They show which of two listed navaids with one ident is meant.
     */
    CifpPlaces(CifpIndex index, Stations stations, List<CifpRecord> records) {
        this.index = index;
        this.stations = stations;
        this.near = airport(index, records.getFirst())
                .flatMap(airport -> airport.position(33))
                .or(() -> records.stream()
                        .filter(leg -> leg.at(13) != 'S')
                        .flatMap(leg -> own(leg, leg.field(30, 34), leg.field(35, 36), section(leg, 37)).stream())
                        .flatMap(fix -> fix.position(33).stream())
                        .findFirst());
    }

    /** The airport or heliport that a record belongs to. */
    static Optional<CifpRecord> airport(CifpIndex index, CifpRecord record) {
        return record.at(5) == 'E'
                ? Optional.empty()
                : index.find(record.at(5) + "A", record.field(7, 10), "").stream()
                        .findFirst();
    }

    static String section(CifpRecord record, int column) {
        return record.text().substring(column - 1, column + 1);
    }

    static boolean isNavaid(String section) {
        return section.equals("D ") || section.equals("DB") || section.equals("PN");
    }

    /**
     * A navaid's record, as a row of a navaid list. A DME's elevation is its antenna's, and is not passed on as ground.
     */
    static Navaid navaid(CifpRecord record) {
        boolean ndb = record.at(6) != ' ';
        boolean vor = record.at(28) == 'V';
        boolean tacan = record.at(29) == 'T' || record.at(29) == 'M';
        Optional<LatLon> dme = ndb ? Optional.empty() : record.position(56);
        String type =
                ndb ? "NDB" : vor ? (tacan ? "VORTAC" : dme.isPresent() ? "VOR/DME" : "VOR") : tacan ? "TACAN" : "DME";
        double megahertz = record.number(23, 27, "a frequency") / (ndb ? 10_000 : 100);
        double eastDeg = record.eastDeg(75);
        String fileName = record.source().fileName();
        return new Navaid(
                record.field(14, 17),
                type,
                Stream.of(type, record.field(94, 123), record.field(20, 21), record.field(7, 10))
                        .filter(tag -> !tag.isEmpty())
                        .toList(),
                "",
                new Navaid.Origin(fileName, record.line()),
                record.position(33).or(() -> dme),
                Double.NaN,
                new Navaid.Radio(
                        megahertz,
                        dme.flatMap(unused -> pairedChannel(megahertz)),
                        dme,
                        Double.isNaN(eastDeg)
                                ? Optional.empty()
                                : Optional.of(new Declination(eastDeg, "from " + fileName))),
                "");
    }

    private static Optional<Channel> pairedChannel(double megahertz) {
        for (int i = 2; i < 2 * 127; i++) {
            Channel channel = new Channel(i / 2, i % 2 == 1);
            if (Math.abs(channel.pairedVhfMhz() - megahertz) < 0.01) {
                return Optional.of(channel);
            }
        }
        return Optional.empty();
    }

    /** The fix of a leg or an airway. */
    Found fix(CifpRecord leg) {
        return find(leg, leg.field(30, 34), leg.field(35, 36), section(leg, 37));
    }

    /** A leg's recommended navaid. */
    Found navaidOf(CifpRecord leg) {
        String section = section(leg, 79);
        return find(leg, leg.field(51, 54), leg.field(55, 56), section.isBlank() ? "D " : section);
    }

    Found find(CifpRecord in, String ident, String region, String section) {
        return known.computeIfAbsent(ident + "/" + region + section, unused -> lookUp(in, ident, region, section));
    }

    private Found lookUp(CifpRecord in, String ident, String region, String section) {
        Optional<CifpRecord> own = own(in, ident, region, section);
        if (own.isEmpty() && section.equals("EA")) {
            return Found.at(
                    ident,
                    stations.listedFix(ident, region)
                            .or(() -> index.measuring(ident, region).flatMap(this::plot)),
                    Double.NaN,
                    false);
        }
        if (ident.isEmpty() || !isNavaid(section)) {
            return Found.at(
                    ident,
                    own.flatMap(fix -> fix.position(33)),
                    own.filter(unused -> section.equals("PI"))
                            .map(localizer -> localizer.eastDeg(91))
                            .orElse(Double.NaN),
                    false);
        }
        boolean ndb = !section.equals("D ");
        Optional<Navaid> found = own.map(CifpPlaces::navaid).or(() -> stations.nearest(ident, ndb, near));
        if (found.isEmpty()) {
            return Found.at(
                    ident,
                    Optional.empty(),
                    Double.NaN,
                    stations.mayBeBeacon(ident, ndb)
                            && stations.beacon().position().isEmpty());
        }
        Navaid navaid = found.get();
        return new Found(
                new NamedPlace(ident, navaid.position()),
                new NamedPlace(ident, navaid.radio().dmePosition().or(navaid::position)),
                ndb || navaid.type().equals("DME") ? Double.NaN : Stations.eastDeg(navaid),
                stations.mayBeBeacon(ident, ndb) && (stations.isBeacon(navaid) || navaid.equals(stations.beacon())));
    }

    /** A leg's fix from its radial and distance, which are good to about a tenth of a mile. */
    private Optional<LatLon> plot(CifpRecord leg) {
        Found navaid = lookUp(leg, leg.field(51, 54), leg.field(55, 56), "D ");
        Xy offset = Shapes.polar(
                leg.trueDeg(63, navaid.eastDeg()), leg.number(67, 70, "a distance") / 10 * Quantities.NAUTICAL_MILE_M);
        Optional<LatLon> position = navaid.place()
                .position()
                .filter(unused -> offset.length() > 0)
                .map(from -> new ChartPlane(from).position(offset));
        position.ifPresent(unused -> stations.plotted().add(leg.field(30, 34)));
        return position;
    }

    /**
     * Runways, localizers and terminal fixes are unique only within their airport, and the rest within their region.
     */
    private Optional<CifpRecord> own(CifpRecord in, String ident, String region, String section) {
        if (ident.isEmpty()) {
            return Optional.empty();
        }
        if (section.equals("PA") || section.equals("HA")) {
            return index.find(section, ident, "").stream().findFirst();
        }
        if (!section.equals("PN") && (section.startsWith("P") || section.startsWith("H"))) {
            return index.find(section, in.field(7, 10), ident).stream().findFirst();
        }
        List<CifpRecord> named = index.find(section, "", ident).stream()
                .filter(record -> record.field(20, 21).equals(region))
                .toList();
        return named.stream()
                .filter(record -> record.field(7, 10).equals(in.field(7, 10)))
                .findFirst()
                .or(() -> named.stream().findFirst());
    }
}
