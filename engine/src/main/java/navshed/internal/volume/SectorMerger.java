package navshed.internal.volume;

import java.util.Comparator;
import java.util.ArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.List;
import navshed.internal.units.Quantities;
/**
 * Draws a few sectors around all the shadows of a service volume. It divides the circle into arcs, each with up to three
 * steps of distance and altitude, so that they give up the least airspace, counted in upright sections along the radials. Distances and heights count by their square roots, since the airspace that is low and near is worth the most.
 * Whatever it chooses holds every shadow: only the waste depends on the search.
 */
final class SectorMerger {

    /** In place of an altitude, where nothing is shadowed. */
    static final int CLEAR = Integer.MIN_VALUE;

    private static final int RADIALS = 360;
    private static final int MOST_STEPS = 3;

    /** Fewer sectors are preferred if they give up at most this much more. */
    private static final double WORTH_A_SECTOR = 1.03;

    private final ServiceVolume volume;
    private final int rings;
    private final double siteM;
    /** By radial and ring: the highest altitude that is needed there or nearer. */
    private final int[][] reachFt;
    /** By first radial, width less 1 and steps less 1. */
    private final float[][][] losses = new float[RADIALS][RADIALS][MOST_STEPS];

    /** Some neighbouring degrees that share their steps. */
    private record Arc(int from, int width, int steps) {}

    private record Plan(List<Arc> arcs, double loss) {}

    private SectorMerger(int[][] neededFt, ServiceVolume volume, double siteM) {
        this.volume = volume;
        this.rings = volume.radiusNmi();
        this.siteM = siteM;
        this.reachFt = new int[RADIALS][];
        for (int radial = 0; radial < RADIALS; radial++) {
            reachFt[radial] = neededFt[radial].clone();
            for (int ring = 1; ring < rings; ring++) {
                reachFt[radial][ring] = Math.max(reachFt[radial][ring], reachFt[radial][ring - 1]);
            }
        }
        for (int from = 0; from < RADIALS; from++) {
            int[] highestFt = reachFt[from].clone();
            Stairs stairs = new Stairs(highestFt);
            for (int width = 1; width <= RADIALS; width++) {
                stairs = raise(highestFt, from + width - 1) ? new Stairs(highestFt) : stairs;
                for (int steps = 0; steps < MOST_STEPS; steps++) {
                    losses[from][width - 1][steps] = (float) (width * stairs.loss(steps + 1));
                }
            }
        }
    }

    /**
     * At most this many sectors, in the order of their radials.
     *
     * @param neededFt for each degree from radial 0 and each ring, the altitude below which it is unusable, or {@link #CLEAR}
     */
    static List<UnusableSector> around(int[][] neededFt, ServiceVolume volume, double siteM, int most, UnusableSector.Cause cause) {
        if (Stream.of(neededFt).flatMapToInt(IntStream::of).allMatch(altitudeFt -> altitudeFt == CLEAR)) {
            return List.of();
        }
        SectorMerger merger = new SectorMerger(neededFt, volume, siteM);
        return merger.plan(most).arcs.stream()
                .sorted(Comparator.comparingInt(Arc::from))
                .flatMap(arc -> merger.sectors(arc, cause).stream())
                .toList();
    }

    /** No arc crosses the radial at which the circle is cut open, so each edge of a first plan is tried as that. */
    private Plan plan(int most) {
        List<List<Plan>> tried = new ArrayList<>(List.of(plans(0, most + 1)));
        tried.getFirst().getLast().arcs.forEach(arc -> tried.add(plans(arc.from, most)));
        List<Plan> best = IntStream.range(0, most)
                .mapToObj(count -> tried.stream().map(plans -> plans.get(count)).min(Comparator.comparingDouble(Plan::loss)).orElseThrow())
                .toList();
        return best.stream().filter(plan -> plan.loss <= WORTH_A_SECTOR * best.getLast().loss).findFirst().orElseThrow();
    }

    /** The best with at most 1 sector, 2 and so on. */
    private List<Plan> plans(int start, int most) {
        double[][] least = new double[RADIALS + 1][most + 1];
        Arc[][] last = new Arc[RADIALS + 1][most + 1];
        for (int end = 1; end <= RADIALS; end++) {
            int radial = (start + end - 1) % RADIALS;
            boolean clear = reachFt[radial][rings - 1] == CLEAR;
            for (int count = 0; count <= most; count++) {
                least[end][count] = clear ? least[end - 1][count] : Double.POSITIVE_INFINITY;
                last[end][count] = new Arc(radial, 1, 0);
            }
            for (int width = 1; width <= end && !clear; width++) {
                int from = (start + end - width) % RADIALS;
                for (int steps = 1; steps <= MOST_STEPS; steps++) {
                    for (int count = steps; count <= most; count++) {
                        double loss = least[end - width][count - steps] + losses[from][width - 1][steps - 1];
                        if (loss < least[end][count]) {
                            least[end][count] = loss;
                            last[end][count] = new Arc(from, width, steps);
                        }
                    }
                }
            }
        }
        List<Plan> plans = new ArrayList<>();
        for (int count = 1; count <= most; count++) {
            List<Arc> arcs = new ArrayList<>();
            int left = count;
            for (int end = RADIALS; end > 0; ) {
                Arc arc = last[end][left];
                if (arc.steps > 0) {
                    arcs.add(arc);
                }
                end -= arc.width;
                left -= arc.steps;
            }
            plans.add(new Plan(arcs, least[RADIALS][count]));
        }
        return plans;
    }

    private List<UnusableSector> sectors(Arc arc, UnusableSector.Cause cause) {
        int[] highestFt = reachFt[arc.from].clone();
        for (int i = 1; i < arc.width; i++) {
            raise(highestFt, arc.from + i);
        }
        int from = arc.width == RADIALS ? 0 : arc.from;
        List<Integer> edges = new Stairs(highestFt).edges(arc.steps);
        List<UnusableSector> sectors = new ArrayList<>();
        for (int i = 1; i < edges.size(); i++) {
            int belowFt = highestFt[edges.get(i) - 1];
            if (sectors.isEmpty() || belowFt > sectors.getLast().belowFt()) {
                sectors.add(new UnusableSector(from, (from + arc.width - 1) % RADIALS + 1, edges.get(i - 1), belowFt, cause));
            }
        }
        return sectors;
    }

    /** Takes in one more degree, and tells whether that changed anything. */
    private boolean raise(int[] highestFt, int radial) {
        int[] own = reachFt[radial % RADIALS];
        boolean changed = false;
        for (int ring = 0; ring < rings; ring++) {
            changed |= own[ring] > highestFt[ring];
            highestFt[ring] = Math.max(highestFt[ring], own[ring]);
        }
        return changed;
    }

    /** The best steps over one profile. The first starts with the shadow, and the others at round distances. */
    private final class Stairs {
        private final List<Integer> edges = new ArrayList<>();
        /** By steps, and by the edge at which the last of them ends. */
        private final double[][] least;

        private final int[][] lastStart;

        Stairs(int[] highestFt) {
            for (int ring = 0; ring < rings; ring++) {
                if (highestFt[ring] != CLEAR && (edges.isEmpty() || ring % (ring < 40 ? 5 : 10) == 0)) {
                    edges.add(ring);
                }
            }
            edges.add(rings);
            least = new double[MOST_STEPS + 1][edges.size()];
            lastStart = new int[MOST_STEPS + 1][edges.size()];
            for (int end = 1; end < edges.size(); end++) {
                for (double[] bySteps : least) {
                    bySteps[end] = Double.POSITIVE_INFINITY;
                }
                double heightM = highestFt[edges.get(end) - 1] * Quantities.FOOT_M - siteM;
                double section = 0;
                for (int start = end - 1; start >= 0; start--) {
                    // The volume's bands change only at round distances.
                    int ring = edges.get(start);
                    double floorM = volume.floorM(ring);
 section += (Math.sqrt(edges.get(start + 1)) - Math.sqrt(ring)) * (Math.sqrt(Math.clamp(heightM, floorM, volume.topM(ring))) - Math.sqrt(floorM));
                    for (int steps = 1; steps <= MOST_STEPS; steps++) {
                        if (least[steps - 1][start] + section < least[steps][end]) {
                            least[steps][end] = least[steps - 1][start] + section;
                            lastStart[steps][end] = start;
                        }
                    }
                }
            }
        }

        double loss(int mostSteps) {
            return least[mostSteps][edges.size() - 1];
        }

        /** The ring at which each step starts, and then the number of rings. */
        List<Integer> edges(int mostSteps) {
            List<Integer> chosen = new ArrayList<>(List.of(rings));
            int steps = mostSteps;
            for (int end = edges.size() - 1; end > 0; steps--) {
                end = lastStart[steps][end];
                chosen.addFirst(edges.get(end));
            }
            return chosen;
        }
    }
}
