package org.relayauctioneer.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.auction.Rules;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.simulation.Contender;

/** The studies behind the figures. Each is written as one CSV file. */
enum Experiment {
    CONSTANT_POWER,
    CONSTANT_RATE,
    UTILITY_MAX,
    RESERVE_PRICE,
    LIES,
    RULE_SETS,
    PRIORS;

    /** Named one by one, so that a further scheme does not change the paper's figures. */
    private static final List<Scheme> PAPERS_SCHEMES =
            List.of(Scheme.NORMAL, Scheme.AMPLIFY_AND_FORWARD, Scheme.DECODE_AND_FORWARD, Scheme.SELECTION);

    /** One scheme without the direct signal, and the default one, which has it. */
    private static final List<Scheme> TWO_SCHEMES = List.of(Scheme.NORMAL, Scheme.DECODE_AND_FORWARD);

    boolean comparesWithFullInformation() {
        return this == RULE_SETS || this == PRIORS;
    }

    List<Integer> relayCounts() {
        return switch (this) {
            case RESERVE_PRICE -> List.of(20);
            case LIES -> List.of(10, 20, 30);
            case RULE_SETS, PRIORS -> List.of(20, 30, 40, 60, 80, 100);
            default -> List.of(20, 30, 40, 50, 60, 70, 80, 90, 100);
        };
    }

    /** Empty for the policy's own. */
    List<Double> reservePrices() {
        return this == RESERVE_PRICE ? List.of(0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25) : List.of();
    }

    List<Contender> contenders() {
        List<Rules> againstVcg = List.of(Rules.PUBLISHED, Rules.VCG);
        List<Rules> againstMended = List.of(Rules.PUBLISHED, Rules.TRUTHFUL);
        return switch (this) {
            case CONSTANT_POWER, RESERVE_PRICE ->
                Contender.combinations(List.of(Mechanism.CONSTANT_POWER), againstVcg, PAPERS_SCHEMES, false);
            case CONSTANT_RATE ->
                Contender.combinations(
                        List.of(Mechanism.CONSTANT_RATE),
                        List.of(Rules.PUBLISHED, Rules.VCG, Rules.TRUTHFUL),
                        PAPERS_SCHEMES,
                        false);
            case UTILITY_MAX ->
                Contender.combinations(List.of(Mechanism.UTILITY_MAX), againstMended, PAPERS_SCHEMES, true);
            case LIES ->
                Contender.combinations(
                        List.of(Mechanism.CONSTANT_RATE, Mechanism.UTILITY_MAX),
                        againstMended,
                        List.of(Scheme.NORMAL),
                        false);
            case RULE_SETS ->
                Contender.combinations(List.of(Mechanism.values()), List.of(Rules.values()), TWO_SCHEMES, false);
            case PRIORS ->
                Contender.combinations(List.of(Mechanism.values()), List.of(Rules.TRUTHFUL), TWO_SCHEMES, false)
                        .stream()
                        .flatMap(plain -> Stream.concat(
                                Stream.of(plain),
                                Stream.of(NamedPrior.values())
                                        .map(prior -> prior.in(plain.mechanism(), plain.scheme()))))
                        .toList();
        };
    }

    /** As the command line and file names spell it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
