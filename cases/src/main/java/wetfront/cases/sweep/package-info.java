/**
 * Internal: runs one case many times with some keys varied, here or on a Slurm cluster, and tabulates the outcomes.
 *
 * <p>Each run has an ordinary results folder, and those folders are the only record of what is done. So a sweep that is
 * killed at any moment goes on where it stopped.
 */
@NullMarked
package wetfront.cases.sweep;

import org.jspecify.annotations.NullMarked;
