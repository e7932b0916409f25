/** A study as one page of HTML that needs no network. */
@NullMarked
package navshed.cli.report;

import org.jspecify.annotations.NullMarked;
