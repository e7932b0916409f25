package navshed.internal.analysis.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.base.Decimals;
import navshed.internal.base.Doubt;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.facilities.Vicinity;
import navshed.internal.facilities.Whereabouts;
import navshed.internal.farm.Gap;
import navshed.internal.farm.Judgement;
import navshed.internal.geo.LocalPlane;

/** Finds lists of facilities that seem to be of some other region, since their silence would read as clearance. */
public final class ListCoverage {

    private static final double FAR_M = Whereabouts.FAR_M;

    private static final String WITHIN = " lies within " + Decimals.trimmed(FAR_M / 1000, 0) + " km of ";

    private ListCoverage() {}

    /** A gap for each list that leaves some obstacles far from all it holds, and each file far from all. */
    public static List<Gap> gaps(List<Setting> lists, JobContext context, List<Judgement> obstacles) {
        Vicinity vicinity =
                new Vicinity(obstacles.stream().map(Judgement::position).toList(), 0);
        long placed =
                obstacles.stream().filter(one -> one.position().isPresent()).count();
        List<String> doubts = new ArrayList<>();
        for (Setting list : lists) {
            Map<Path, Supplier<Stream<FacilityLists.Extent>>> files =
                    context.facilities().extents(list, context.workspace());
            BitSet near = new BitSet();
            List<String> elsewhere = new ArrayList<>();
            files.forEach((file, extents) -> {
                if (!addNear(extents.get().iterator(), vicinity, placed, near)) {
                    elsewhere.add("Nothing in " + file.getFileName() + WITHIN + "any obstacle. Check its positions.");
                }
            });
            if (!files.isEmpty() && near.cardinality() < placed) {
                doubts.add("None of the " + (list == Setting.CIFP ? "CIFP's airports" : list.plainName()) + WITHIN
                        + Words.count(placed - near.cardinality(), "obstacle") + ". Check that the list covers them.");
            }
            doubts.addAll(near.isEmpty() ? List.of() : elsewhere);
        }
        return Stream.concat(
                        doubts.stream().map(sentence -> new Gap(Doubt.Cause.ELSEWHERE, Message.of(sentence), 0)),
                        lists.stream().flatMap(list -> context.facilities().flight().gaps(list).stream()))
                .toList();
    }

    /** The same for one area. */
    public static List<Gap> gaps(List<Setting> lists, JobContext context, LocalPlane area) {
        List<Gap> gaps = new ArrayList<>();
        for (Setting list : lists) {
            context.facilities().extents(list, context.workspace()).forEach((file, extents) -> {
                if (!addNear(extents.get().iterator(), Vicinity.of(area), 1, new BitSet())) {
                    gaps.add(new Gap(
                            Doubt.Cause.ELSEWHERE,
                            Message.of("Nothing in " + file.getFileName() + WITHIN
                                    + "the area. Check that it covers this region."),
                            0));
                }
            });
        }
        return gaps;
    }

    /** Marks the obstacles that are near the places, until all are marked. Tells whether it met any. */
    private static boolean addNear(Iterator<FacilityLists.Extent> places, Vicinity vicinity, long placed, BitSet near) {
        boolean met = false;
        while (places.hasNext() && !(met && near.cardinality() == placed)) {
            FacilityLists.Extent place = places.next();
            List<Integer> own = vicinity.within(FAR_M + place.radiusM(), place.centre());
            own.forEach(near::set);
            met |= !own.isEmpty();
        }
        return met;
    }
}
