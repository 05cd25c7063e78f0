/** Who may call what: bearer tokens, or with none configured, loopback only. */
@NullMarked
package org.relayauctioneer.web.security;

import org.jspecify.annotations.NullMarked;
