package navshed.internal.analysis.farm;

import navshed.internal.analysis.output.Answer;
import navshed.internal.farm.Verdict;

/** An answer that comes to one verdict on a whole file of obstacles. */
public interface Judged extends Answer {
    /** It covers rows that could not be judged, which a table may lack. */
    Verdict verdict();
}
