/** Where a beacon can be used: its unusable sectors, and candidate sites compared. */
@NullMarked
package navshed.internal.analysis.service;

import org.jspecify.annotations.NullMarked;
