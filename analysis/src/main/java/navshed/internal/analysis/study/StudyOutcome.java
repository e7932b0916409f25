package navshed.internal.analysis.study;

import java.util.List;
import navshed.internal.base.WarningLog;
import navshed.internal.farm.Verdict;

/** What a study of either kind found. */
public sealed interface StudyOutcome permits StudyResult, SiteResult {
    StudyPlan study();

    Verdict verdict();

    /** The sentences that open its report, with the answer first. */
    List<String> findings();

    /** The proposed obstacles, the worst first. */
    List<Appraisal> appraisals();

    WarningLog log();
}
