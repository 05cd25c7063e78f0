/** The radio model: units, relaying schemes, interference costs and power control, in watts, linear gains and Mbps. */
@NullMarked
package org.relayauctioneer.radio;

import org.jspecify.annotations.NullMarked;
