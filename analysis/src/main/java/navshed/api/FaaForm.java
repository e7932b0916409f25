package navshed.api;

import java.util.Optional;
import navshed.internal.analysis.screening.FaaNotice;
import navshed.internal.analysis.output.Format;
import java.util.List;
/** What FAA Form 7460-1 asks about each structure's place and height. Read its warnings before filing. It writes .csv. */
public final class FaaForm extends Answer {
    private final FaaNotice notice;

    /**
     * One structure, in the form's units. What is unknown is NaN or empty.
     *
     * @param latitude as in 38-09-05.25N, on WGS 84
     * @param airportDirection from the airport, as in NNE
     */
    public record Structure(
            String id, String latitude, String longitude, double siteElevationFt, double structureHeightFt, double overallHeightFt,
            String nearestAirport, double airportDistanceNmi, String airportDirection, Optional<Boolean> noticeDue, String note) {}

    FaaForm(Asked asked, FaaNotice notice) {
        super(asked, List.of(Format.CSV), notice::writeTo);
        this.notice = notice;
    }

    /** Every obstacle, whether or not notice is due. */
    public List<Structure> structures() {
        return notice.rows().stream()
                .map(WrittenRow::of)
                .map(row -> new Structure(row.text("id"), row.text("latitude"), row.text("longitude"), row.number("site_elevation_ft"),
                        row.number("structure_height_ft"), row.number("overall_height_ft"), row.text("nearest_airport"),
                        row.number("airport_distance_nmi"), row.text("airport_direction"), row.flag("notice_due"), row.text("note")))
                .toList();
    }
}
