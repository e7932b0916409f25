package navshed.internal.analysis.service;

import navshed.internal.geo.LatLon;
import navshed.internal.io.drawing.Stack;
import navshed.internal.io.drawing.Drawing;
import navshed.internal.base.Words;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Message;
import navshed.internal.geo.Box;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.LocalPlane;
import java.util.stream.Stream;
import navshed.internal.analysis.maps.MapDrawing;
import java.util.List;
import navshed.internal.analysis.scene.BeaconSpec;
import java.util.Optional;
import java.util.stream.IntStream;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.base.Setting;
import navshed.internal.geo.Xy;
/** A map of candidate sites over their terrain, for each altitude. */
final class SitesPicture {
    private SitesPicture() {}

    static Drawing of(SitesResult result, JobContext context) {
        List<SiteCoverage> computed = result.sites().stream().filter(SiteCoverage::isComputed).toList();
        double firstDeg = position(computed.getFirst()).lonDeg();
        LatLon centre = LatLon.of(Box.of(computed.stream()
                        .map(SitesPicture::position)
                        .map(at -> new Xy(LatLon.lonNear(at.lonDeg(), firstDeg), at.latDeg()))
                        .toList())
                .centre());
        double rangeM = computed.stream().mapToDouble(one -> centre.offsetTo(position(one)).length() + one.rangeM()).max().orElseThrow();
        BadInputException refusal = new BadInputException(Message.of(
                "The sites lie too far apart for one picture. Give ", Setting.OUTPUT, " a GeoJSON or CSV file."));
        if (rangeM > LocalPlane.longestRangeM(centre)) {
            throw refusal;
        }
        Scene middle = Scene.of(
                BeaconSpec.at(centre).onGround(0),
                Optional.of(context.around(new LocalPlane(centre, rangeM)).orElseThrow(() -> refusal)),
                context);
        long left = result.sites().size() - computed.size();
        String title = "Coverage of " + Words.count(computed.size(), "site") + (left == 0 ? "" : ", with " + left + " more unknown");
        List<Drawing> maps = IntStream.range(0, result.together().size())
                .mapToObj(level -> MapDrawing.ofSites(
                        middle, title, Stream.concat(result.areasAt(level).stream(), result.points().stream()).toList()))
                .toList();
        return maps.size() == 1 ? maps.getFirst() : Stack.of(title, maps, List.of());
    }

    private static LatLon position(SiteCoverage one) {
        return one.site().position().orElseThrow();
    }
}
