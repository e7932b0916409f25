package navshed.internal.analysis.service;

import java.util.function.UnaryOperator;
import navshed.internal.base.Message;
import navshed.internal.analysis.scene.SiteRequest;
import java.util.Optional;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.io.obstacles.SiteFile;
import navshed.internal.geo.LatLon;
import java.util.OptionalDouble;
import navshed.internal.io.obstacles.ObstacleFile;
import java.util.List;
import navshed.internal.io.terrain.Workspace;
/**
 * A place where a beacon might stand.
 *
 * @param line in its file, or its place in a list, from 1
 * @param request empty if it has no position
 * @param fault why it cannot be computed; empty if nothing is known against it
 */
public record CandidateSite(String id, long line, Optional<SiteRequest> request, Message fault) {

    /**
     * The rows of a file. A row's own antenna and ground outrank the usual ones.
     *
     * @param usual adds what all the sites share
     */
    public static List<CandidateSite> read(ObstacleFile file, UnaryOperator<BeaconSpec> usual, OptionalDouble rangeM, Workspace workspace) {
        return SiteFile.read(file, workspace).stream()
                .map(row -> new CandidateSite(
                        row.id(),
                        row.line(),
                        row.position().map(at -> new SiteRequest(own(usual.apply(BeaconSpec.at(at)), row), rangeM)),
                        Message.of(row.fault())))
                .toList();
    }

    private static BeaconSpec own(BeaconSpec usual, SiteFile.Candidate row) {
        BeaconSpec spec = (Double.isNaN(row.antennaHeightM()) ? usual : usual.withAntenna(row.antennaHeightM())).named(row.id());
        return Double.isNaN(row.groundM()) ? spec : spec.onGround(row.groundM());
    }

    public Optional<LatLon> position() {
        return request.map(site -> site.beacon().position());
    }
}
