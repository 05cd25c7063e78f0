/** Shows what each rule set would do on measurements or positions over time. The command is here. Inside, {@code trace}
 * turns the files into a snapshot for each step, {@code lanes} chooses the relays in each way, and {@code report} writes
 * the results. Memory does not grow with the length of a trace. */
@NullMarked
package org.relayauctioneer.replay;

import org.jspecify.annotations.NullMarked;
