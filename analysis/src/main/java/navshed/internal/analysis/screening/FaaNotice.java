package navshed.internal.analysis.screening;

import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.farm.Judged;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import navshed.internal.airports.Airport;
import navshed.internal.airports.AirportList;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.facilities.Vicinity;
import navshed.internal.facilities.Whereabouts;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.rules.Standing;
import navshed.internal.units.Quantities;

/** What FAA Form 7460-1 asks about the place and the height of each structure, in its items 9 to 11 and 13 to 18. */
public final class FaaNotice implements Judged {
    private static final List<String> HEADINGS = List.of(("id latitude longitude datum site_elevation_ft "
                    + "structure_height_ft overall_height_ft nearest_airport nearest_airport_name airport_distance_nmi "
                    + "airport_distance_ft airport_azimuth_deg airport_direction "
                    + "notice_due notice_because lat lon line note")
            .split(" ", -1));
    private static final List<String> POINTS =
            List.of("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split(" ", -1));

    /** A height of whole feet that was given in metres, to a millimetre, is not rounded up to the next. */
    private static final double SLACK_FT = 0.002;

    private static final double NEAR_M = 10_000;

    private final JudgementText text;
    private final List<Airport> airports;
    private final Vicinity places;
    private final List<String> unplaced;

    private FaaNotice(JudgementText text, AirportList listed) {
        this.text = text;
        this.airports = listed.placed().stream()
                .filter(airport -> !airport.status().privateUse())
                .toList();
        this.places = new Vicinity(
                airports.stream()
                        .map(airport -> Optional.of(airport.position()))
                        .toList(),
                0);
        this.unplaced = listed.unplaced().stream().map(Airport.Unplaced::id).toList();
    }

    /** Refuses lists from which the form cannot be filled in. */
    public static void requireAirports(FacilityFiles files) {
        if (!files.has(Setting.AIRPORTS)) {
            throw new BadInputException(
                    Message.of("Form 7460-1 asks for the nearest airport. Give ", Setting.AIRPORTS, "."));
        }
    }

    /** Warns of what its figures are not. */
    public static FaaNotice of(ScreenResult screened) {
        JobContext context = screened.context();
        requireAirports(context.facilities().files());
        context.workspace()
                .feedback()
                .warn("For Form 7460-1, positions are WGS 84 and site elevations come from the terrain or the file. "
                        + "The FAA prefers NAD 83, which differs by up to a few metres, and may ask for a survey.");
        return new FaaNotice(screened.tables().text(), context.facilities().airports(context.workspace()));
    }

    /** A row for every obstacle, whether or not notice is due. What is unknown is blank. */
    public void writeCsv(OutputStream out) throws IOException {
        FieldsTable.writeCsv(
                HEADINGS, () -> text.judgements().rows().stream().map(this::row).iterator(), out);
    }

    @Override
    public void writeTo(Output output) throws IOException {
        output.write(this::writeCsv);
    }

    /** That of the screening, with every obstacle where it was given. */
    @Override
    public Verdict verdict() {
        return text.judgements().verdict();
    }

    @Override
    public Fields summary() {
        return new Fields().list("rows", rows());
    }


    /** Those of the table. */
    public List<Fields> rows() {
        return text.judgements().rows().stream().map(this::row).toList();
    }

    private Fields row(Judgement one) {
        List<String> notes = new ArrayList<>();
        Optional.ofNullable(text.spelled(one.faults())).ifPresent(notes::add);
        double siteFt = Double.isNaN(one.groundM()) ? Double.NaN : Math.floor(one.footM() / Quantities.FOOT_M + 0.5);
        double heightFt = Math.ceil(one.heightM() / Quantities.FOOT_M - SLACK_FT);
        if (one.mayBeWater()) {
            notes.add("its ground is under 0 m, and may be the bed of a sea");
        }
        Optional<Verdict> notice = ScreenTables.noticeVerdict(one);
        if (notice.isEmpty() && one.position().isPresent()) {
            notes.add("no rule about notice was applied");
        }
        Fields row = new Fields()
                .text("id", one.obstacle().id())
                .number("site_elevation_ft", siteFt, 0)
                .number("structure_height_ft", heightFt, 0)
                .number("overall_height_ft", siteFt + heightFt, 0)
                .flag("notice_due", notice.flatMap(Verdict::fails).orElse(null))
                .text(
                        "notice_because",
                        one.whole().limits().stream()
                                .filter(limit -> limit.standing() == Standing.NOTICE
                                        && limit.height().verdict(one.heightM()) == Verdict.FAIL)
                                .map(Limit::name)
                                .collect(Collectors.joining("; ")))
                .count("line", one.obstacle().line());
        one.position()
                .ifPresent(at -> row.text("latitude", sexagesimal(at.latDeg(), 'N', 'S'))
                        .text("longitude", sexagesimal(at.lonDeg(), 'E', 'W'))
                        .text("datum", "WGS 84")
                        .position(at.lonLat())
                        .and(airport(at, notes)));
        return row.text("note", String.join("; ", notes));
    }

    /** The distance and the true direction count from the airport's reference point. */
    private Fields airport(LatLon structure, List<String> notes) {
        Optional<Airport> nearest = nearest(structure);
        if (nearest.isEmpty()) {
            notes.add("the list has no public or military airport within "
                    + Decimals.trimmed(Whereabouts.FAR_M / 1000, 0) + " km");
            return new Fields();
        }
        Airport airport = nearest.get();
        Optional.ofNullable(text.spelled(airport.status().doubts()))
                .ifPresent(doubt -> notes.add(airport.id() + ": " + doubt));
        if (!unplaced.isEmpty()) {
            notes.add("an airport with no position may be nearer: " + Words.some(unplaced, 3));
        }
        Xy offset = airport.position().offsetTo(structure);
        double azimuthDeg = LocalPlane.azimuthDeg(offset.x(), offset.y());
        return new Fields()
                .text("nearest_airport", airport.id())
                .text("nearest_airport_name", airport.name())
                .number("airport_distance_nmi", offset.length() / Quantities.NAUTICAL_MILE_M, 2)
                .number("airport_distance_ft", offset.length() / Quantities.FOOT_M, 0)
                .number("airport_azimuth_deg", azimuthDeg, 1)
                .text(
                        "airport_direction",
                        POINTS.get((int) Math.round(azimuthDeg * POINTS.size() / 360) % POINTS.size()));
    }

    private Optional<Airport> nearest(LatLon structure) {
        for (double radiusM : new double[] {NEAR_M, 5 * NEAR_M, Whereabouts.FAR_M}) {
            Optional<Airport> nearest = places.within(radiusM, structure).stream()
                    .map(airports::get)
                    .min(Comparator.comparingDouble(
                            airport -> structure.offsetTo(airport.position()).length()))
                    .filter(airport -> structure.offsetTo(airport.position()).length() <= radiusM);
            if (nearest.isPresent()) {
                return nearest;
            }
        }
        return Optional.empty();
    }

    /** As in 38-09-05.25N. It is rounded before it is split, so that it never has 60 seconds. */
    static String sexagesimal(double degrees, char positive, char negative) {
        long hundredths = Math.round(Math.abs(degrees) * 360_000);
        return String.format(
                Locale.ROOT,
                "%d-%02d-%02d.%02d%c",
                hundredths / 360_000,
                hundredths / 6_000 % 60,
                hundredths / 100 % 60,
                hundredths % 100,
                degrees < 0 ? negative : positive);
    }
}
