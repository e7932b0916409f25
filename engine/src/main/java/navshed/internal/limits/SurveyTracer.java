package navshed.internal.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import navshed.internal.base.Workers;
import navshed.internal.geo.Areas;
import navshed.internal.geo.Clipper;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.terrain.Cells;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Turns the masks of one pass into shapes, and cuts them at the area's outline. */
final class SurveyTracer {
    private final LimitQuestion question;
    private final LimitSet limits;
    private final NodePass pass;
    private final Workers workers;
    private final Clipper area;
    private final Clipper usable;
    private final double hectaresPerNode;

    SurveyTracer(LimitQuestion question, LimitSet limits, NodePass pass, Workers workers) {
        this.question = question;
        this.limits = limits;
        this.pass = pass;
        this.workers = workers;
        MultiPolygon outline = Shapes.densified(question.area().shape());
        this.area = new Clipper(outline);
        this.usable = new Clipper(Shapes.densified(question.usable().shape()));
        this.hectaresPerNode = Areas.hectares(outline) / Math.max(1, pass.nodesInside.get());
    }

    AreaSurvey trace() {
        MultiPolygon voids = area.polygons(question.area().beside(pass.voids.traceVoids()));
        List<Integer> governing = IntStream.range(1, pass.governs.length)
                .filter(surface -> pass.governs[surface])
                .boxed()
                .toList();
        int count = limits.all().size();
        // For each height: every limit's zone, then the buildable land, then the unknown.
        List<MultiPolygon> shapes = workers.map(pass.lands.size() * (count + 2), () -> i -> {
            LandMasks land = pass.lands.get(i / (count + 2));
            int own = i % (count + 2);
            return own < count
                    ? shape(land.zones.get(own), area)
                    : own == count ? shape(land.buildable, usable) : with(voids, land.doubtful);
        });
        SortedSet<Integer> listed = new TreeSet<>();
        governing.forEach(surface -> listed.add(limits.limitOf(surface)));
        for (int height = 0; height < pass.lands.size(); height++) {
            for (int i = 0; i < count; i++) {
                if (!shapes.get(height * (count + 2) + i).isEmpty()
                        || pass.lands.get(height).inDoubt.get(i) > 0) {
                    listed.add(i + 1);
                }
            }
        }
        return new AreaSurvey(
                IntStream.range(0, pass.lands.size())
                        .mapToObj(i ->
                                land(pass.lands.get(i), listed, shapes.subList(i * (count + 2), (i + 1) * (count + 2))))
                        .toList(),
                contours(),
                with(voids, pass.open),
                List.copyOf(listed),
                governing,
                Areas.hectares(voids),
                pass.seaDecides.get(),
                pass.nodes.spacingM(),
                pass.overview);
    }

    private MultiPolygon shape(Mask mask, Clipper clipper) {
        return clipper.polygons(question.area().beside(mask.traceAmong(pass.voids)));
    }

    private MultiPolygon with(MultiPolygon voids, Mask more) {
        return Shapes.union(List.of(voids, shape(more, area)));
    }

    private AreaSurvey.Land land(LandMasks land, Set<Integer> listed, List<MultiPolygon> shapes) {
        List<AreaSurvey.Taking> takings = new ArrayList<>();
        double buildableHa = Areas.hectares(shapes.get(shapes.size() - 2));
        for (int number : listed) {
            MultiPolygon zone = shapes.get(number - 1);
            double areaHa = Areas.hectares(zone);
            double aloneHa = areaHa * land.takenAlone.get(number - 1) / Math.max(1, land.taken.get(number - 1));
            takings.add(new AreaSurvey.Taking(
                    number,
                    zone,
                    areaHa,
                    limits.numbered(number).accepted() ? Math.min(aloneHa, buildableHa) : aloneHa,
                    hectaresPerNode * land.inDoubt.get(number - 1)));
        }
        return new AreaSurvey.Land(
                land.heightM,
                shapes.get(shapes.size() - 2),
                shapes.getLast(),
                Math.min(buildableHa, hectaresPerNode * land.atSeaLevel.get()),
                takings);
    }

    private List<AreaSurvey.Contour> contours() {
        boolean someUnknown = !pass.voids.isEmpty() || !pass.open.isEmpty();
        List<AreaSurvey.Contour> all = workers.map(pass.levels.size(), () -> i -> {
            MultiPolygon above = question.area().beside(pass.levels.get(i).traceAmong(pass.voids));
            List<LineString> lines = new ArrayList<>();
            for (Object ring : LinearComponentExtracter.getLines(above)) {
                LineString line = Shapes.FACTORY.createLineString(((LineString) ring).getCoordinateSequence());
                lines.addAll(someUnknown ? awayFromTheUnknown(line) : List.of(line));
            }
            return new AreaSurvey.Contour(question.levelsM().get(i), area.lines(lines));
        });
        return all.stream().filter(contour -> !contour.lines().isEmpty()).toList();
    }

    /** Where a ring only follows the edge of what is known, it is no contour. */
    private List<LineString> awayFromTheUnknown(LineString ring) {
        Coordinate[] vertices = ring.getCoordinates();
        List<LineString> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= vertices.length; i++) {
            if (i == vertices.length || isBesideUnknown(vertices[i])) {
                if (i - start == vertices.length) {
                    return List.of(ring);
                }
                if (i - start > 1) {
                    runs.add(Shapes.FACTORY.createLineString(Arrays.copyOfRange(vertices, start, i)));
                }
                start = i + 1;
            }
        }
        return runs;
    }

    private boolean isBesideUnknown(Coordinate vertex) {
        Xy at = pass.nodes.at(new Xy(vertex.x, vertex.y));
        for (int i = 0; i < 9; i++) {
            int x = Cells.floor(at.x() + 0.5) + i % 3 - 1;
            int y = Cells.floor(at.y() + 0.5) + i / 3 - 1;
            if (pass.voids.has(x, y) || pass.open.has(x, y)) {
                return true;
            }
        }
        return false;
    }
}
