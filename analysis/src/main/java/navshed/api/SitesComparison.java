package navshed.api;

import java.util.Optional;
import java.util.List;
import navshed.internal.analysis.service.SitesJob;
import navshed.internal.analysis.service.SitesResult;
import navshed.internal.geo.Areas;
/** Candidate sites side by side. It writes the table as .csv, or .geojson, .kml, .kmz, or a .png or .svg map. */
public final class SitesComparison extends Answer {
    private final SitesResult result;

    /**
     * One site.
     *
     * @param levels for each altitude; none if it could not be computed
     * @param share empty with no service volume, or if it could not be computed
     * @param fault why it could not be computed, so that its coverage is unknown
     */
    public record Candidate(String name, List<CoverageResult.Level> levels, Optional<UnusableSectors.Share> share, Optional<String> fault) {}

    /**
     * All the sites at one altitude.
     *
     * @param coveredKm2 where at least one is surely seen
     * @param twiceKm2 where at least two are
     * @param unknownKm2 where none surely is, but one may be; NaN if a site has no position
     * @param aloneKm2 for each site, where it is the only one that is surely seen; NaN if it could not be computed
     */
    public record Together(double altitudeM, double coveredKm2, double twiceKm2, double unknownKm2, List<Double> aloneKm2) {}

    SitesComparison(Asked asked, SitesResult result) {
        super(asked, SitesJob.FORMATS, result::writeTo);
        this.result = result;
    }

    /** Every one, in the order given. */
    public List<Candidate> sites() {
        return result.sites().stream()
                .map(one -> new Candidate(
                        one.site().id(),
                        one.levels().stream().map(CoverageResult.Level::of).toList(),
                        one.share().map(share -> new UnusableSectors.Share(share.covered(), share.unknown())),
                        one.isComputed() ? Optional.empty() : Optional.of(one.fault())))
                .toList();
    }

    /** For each altitude. */
    public List<Together> together() {
        return result.together().stream()
                .map(joint -> new Together(joint.altitudeM(), Areas.squareKm(joint.any()), Areas.squareKm(joint.several()),
                        result.unknownKm2(joint), joint.aloneKm2()))
                .toList();
    }

    /** Of the kinds "joint-coverage", "coverage", "unknown" and "site". */
    public Result features() {
        return asked.resume(() -> new Result(result.inputs(), result.features(), warnings()));
    }
}
