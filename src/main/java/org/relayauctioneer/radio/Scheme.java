package org.relayauctioneer.radio;

/** How a relay forwards what it hears. The numbers are the paper's equations. */
public enum Scheme {
    /** The second hop alone sets the rate (6). */
    NORMAL(new NormalForwarding()),
    /** The relay amplifies signal and noise alike, and the destination adds the direct signal (7). */
    AMPLIFY_AND_FORWARD(new AmplifyAndForward()),
    /** The relay must decode first, so the first hop limits the rate (8). */
    DECODE_AND_FORWARD(new DecodeAndForward()),
    /** Only relays that hear the base station well enough forward, and the destination adds the direct signal (9). */
    SELECTION(new SelectionForwarding()),
    /** The relay receives whole packets and sends them on, so the weaker hop sets the rate. It is not in the paper. */
    STORE_AND_FORWARD(new StoreAndForward());

    @SuppressWarnings("ImmutableEnumChecker") // Formulas have no state.
    final Forwarding formulas;

    Scheme(Forwarding formulas) {
        this.formulas = formulas;
    }

    /** Whether its rate depends on how well the relay hears the base station. */
    public boolean usesFirstHop() {
        return formulas.usesFirstHop();
    }

    /** Whether it lets a relay with this first hop forward, given the policy's selection threshold as a ratio. */
    public boolean admits(double firstHopSinr, double thresholdSinr) {
        return formulas.admits(firstHopSinr, thresholdSinr);
    }
}
