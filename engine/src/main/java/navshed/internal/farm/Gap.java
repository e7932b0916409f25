package navshed.internal.farm;

import navshed.internal.base.Doubt;
import navshed.internal.base.Message;

/**
 * Something about a whole file that its rows' own limits do not show.
 *
 * @param rows how many rows of the file it kept from being judged
 */
public record Gap(Doubt.Cause cause, Message sentence, long rows) {
    /** Whether the file cannot pass with it. */
    public boolean barsAPass() {
        return cause != Doubt.Cause.ELSEWHERE && cause != Doubt.Cause.ASSUMED;
    }
}
